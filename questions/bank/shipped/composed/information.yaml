- slug: bsc-capacity
  title: The capacity of the binary symmetric channel
  kind: composed
  topic: information
  difficulty: medium
  minutes: 20
  keywords: [capacity, BSC, reliable transmission, binary entropy, Shannon]
  same_answer: [formula]
  let:
    chance: random_integer(2, 30) / 100
  wording: A binary symmetric channel flips each bit with probability $p$.
  parts:
    - name: definition
      label: Reliable transmission
      ask: Say what it means that the channel can transmit reliably at rate $R$, and define its capacity.
      hint: The definition is about a sequence of codes of growing length.
      written:
        rubric:
          - criterion: A sequence of codes whose rates tend to R
            points: 1
          - criterion: Their greatest chance of a decoding error tends to 0
            points: 1
          - criterion: The capacity is the supremum of such rates
            points: 1
        answer: >-
          It means that there are codes of length $n = 1, 2, \dots$ whose rates tend to $R$, and whose
          greatest probability of wrong decoding tends to 0. The capacity is the supremum of these rates.
      weight: 3
    - name: formula
      label: Capacity
      ask: Give the capacity in bits, in terms of $p$. You may use log2( ).
      variables: [p]
      answer: 1 + p * log2(p) + (1 - p) * log2(1 - p)
      hint: Take the entropy of the noise from the most that the output can have.
      explain: >-
        The output has at most 1 bit of entropy, and has that for a uniform input. The noise takes $H(p)$ of
        it away.
    - name: value
      label: Its value
      ask: Evaluate it at $p = {{ chance }}$.
      answer: formula(chance)
      tolerance: 0.001
      hint: Put the value into your formula. Logarithms are to base 2.
      explain: Put $p = {{ chance }}$ into the formula.
    - name: behaviour
      label: How it varies
      ask: Describe how the capacity varies as $p$ goes from 0 to 1, and explain its extreme values.
      hint: What could a receiver do if $p$ were close to 1?
      written:
        rubric:
          - criterion: It is 1 at p = 0 and p = 1, and symmetric about 1/2
            points: 1
          - criterion: It is 0 at p = 1/2, where the output is independent of the input
            points: 1
        answer: >-
          It falls from 1 at $p = 0$ to 0 at $p = 1/2$, and rises symmetrically to 1 at $p = 1$. At $p = 1/2$
          the output is independent of the input. For $p > 1/2$ the receiver can flip every bit, which gives
          the channel with $1 - p$.
      weight: 2

- slug: symmetric-channel-capacity
  title: The noisy coding theorem and symmetric channels
  kind: composed
  topic: information
  difficulty: hard
  minutes: 30
  keywords: [Shannon, noisy coding theorem, symmetric channel, capacity, mutual information]
  let:
    row: random_distribution(choose(3, 4), choose(6, 8, 10, 12))
    channel: '[row[i:] + row[:i] for i in range(len(row))]'
  require:
    - len(set(row)) > 1
  wording: >-
    A discrete memoryless channel is symmetric if the rows of its matrix are permutations of each other, and
    so are its columns.
  parts:
    - name: statement
      label: The theorem
      ask: State Shannon's noisy coding theorem.
      hint: It equates a greatest reliable rate with a greatest mutual information.
      written:
        rubric:
          - criterion: Defines the information capacity as the greatest I(X; Y)
            points: 1
          - criterion: Every lower rate can be reached reliably, and no higher one
            points: 1
        answer: >-
          Let $C$ be the greatest value of $I(X; Y)$ over all input distributions. For every $R < C$ there are
          codes of rate at least $R$ whose probability of error tends to 0 as their length grows. For $R > C$
          there are none.
      weight: 2
    - name: derivation
      label: A symmetric channel
      ask: Show that a symmetric channel with $m$ outputs has capacity $\log_2 m - H(\text{row})$.
      hint: Which of $H(Y)$ and $H(Y \mid X)$ depends on the input?
      written:
        rubric:
          - criterion: H(Y | X) is the entropy of a row, whatever the input
            points: 1
          - criterion: H(Y) is at most log m
            points: 1
          - criterion: A uniform input gives a uniform output
            points: 1
        answer: >-
          Every row has the same entropy, so $I(X; Y) = H(Y) - H(\text{row})$ for any input. Also $H(Y) \le
          \log_2 m$. The columns have equal sums, so a uniform input makes the output uniform and reaches that
          bound.
      weight: 3
    - name: value
      label: An example
      weight: 2
      ask: Find the capacity, in bits, of the channel with these rows. {{ table([], channel) }}
      answer: log2(len(row)) - entropy(row)
      tolerance: 0.001

- slug: ternary-channel-design
  title: Design for a ternary channel
  kind: composed
  topic: information
  difficulty: hard
  minutes: 40
  keywords: [capacity, bit rate, error exponent, random coding bound, block length]
  let:
    p: random_integer(5, 12) / 100
    speed: choose(1, 2, 5)
    load: choose(0.8, 0.9, 1) * speed
    power: random_integer(4, 8)
    channel: '[[1 - p, p, 0], [0, 1 - p, p], [p, 0, 1 - p]]'
  wording: >-
    A channel carries the symbols $1$, $\omega$ and $\omega^2$, where $\omega^3 = 1$. With probability {{ p }}
    it multiplies a symbol by $\omega$, and otherwise it leaves it alone. It takes {{ speed }} million symbols
    a second.
  parts:
    - name: matrix
      label: Transition matrix
      ask: Give the transition matrix, with a row for each input, and the symbols in that order.
      answer: '[[channel[i][j] for j in range(3)] for i in range(3)]'
      hint: Each row has two entries that are not zero.
      explain: >-
        Each symbol stays with probability {{ 1 - p }}, and moves on to the next with probability {{ p }}.
    - name: capacity
      label: Capacity
      weight: 2
      ask: Give the capacity, in bits for each symbol.
      answer: log2(3) - entropy([p, 1 - p])
      tolerance: 0.001
      hint: The channel is symmetric, so a uniform input is best.
    - name: top
      label: Greatest bit rate
      ask: How many megabits a second can it carry reliably?
      answer: capacity * speed
      tolerance: 0.5%
      hint: Multiply by the number of symbols each second.
    - name: rate
      label: Code rate
      ask: What rate $k/n$ must a ternary code have, to carry {{ load }} megabits a second?
      answer: load / speed / log2(3)
      tolerance: 0.002
      hint: A ternary message symbol holds $\log_2 3$ bits.
    - name: exponent
      label: Error exponent
      weight: 2
      ask: >-
        At $R$ bits a symbol, some code of length $n$ fails with probability at most $2^{-nE}$. Here $E$ is
        the greatest value, for $0 \le \rho \le 1$, of $\rho (\log_2 3 - R) - (1 + \rho) \log_2
        (p^{1/(1+\rho)} + (1 - p)^{1/(1+\rho)})$. Find $E$ numerically, for that load.
      answer: error_exponent([1/3, 1/3, 1/3], channel, load / speed)
      tolerance: 3%
      hint: Tabulate the expression at steps of 0.1, and then look more closely near the best.
      explain: >-
        Here $R = {{ load / speed }}$. The expression is concave, so tabulate it and narrow in on its peak. {{
        table(["$\rho$", "Value"], [[i / 10, i / 10 * (log2(3) - load / speed) - (1 + i / 10) * log2(p^(1 / (1
        + i / 10)) + (1 - p)^(1 / (1 + i / 10)))] for i in range(1, 11)]) }}
    - name: length
      label: Block length
      ask: By that bound, what length is enough for a failure probability of $10^{-{{ power }}}$?
      answer: power * log2(10) / exponent
      tolerance: 4%
      hint: Take logarithms to base 2.

- slug: errors-and-erasures-channel
  title: A channel with errors and erasures
  kind: composed
  topic: information
  difficulty: medium
  minutes: 30
  keywords: [mutual information, capacity, erasure channel, BEC, output entropy]
  same_answer: [matrix, formula]
  let:
    flip: random_integer(1, 4) / 20
    lose: random_integer(1, 6) / 20
    channel: '[[1 - flip - lose, lose, flip], [flip, lose, 1 - flip - lose]]'
  wording: >-
    A binary channel flips a bit with probability $p$, erases it with probability $q$, and otherwise delivers
    it. Its two inputs are equally likely.
  parts:
    - name: matrix
      label: Transition matrix
      ask: >-
        Give the transition matrix, with rows for the inputs 0 and 1, and columns for the outputs 0, erased
        and 1.
      variables:
        p: '[0.05, 0.11, 0.17, 0.23, 0.31]'
        q: '[0.07, 0.13, 0.19, 0.29, 0.37]'
      answer: '[[1 - p - q, q, p], [p, q, 1 - p - q]]'
      hint: Each row adds up to 1.
      explain: The bit arrives unharmed with the probability that is left, $1 - p - q$.
    - name: formula
      label: Output entropy
      ask: Give $H(Y)$ in bits, in terms of $q$. You may use log2( ).
      variables: [q]
      answer: 1 - q - q * log2(q) - (1 - q) * log2(1 - q)
      hint: By symmetry, the outputs 0 and 1 are equally likely.
      explain: The outputs have the probabilities $(1 - q)/2$, $q$ and $(1 - q)/2$.
    - name: output
      label: Its value
      ask: From here on, take $p = {{ flip }}$ and $q = {{ lose }}$. Give $H(Y)$.
      answer: entropy([(1 - lose) / 2, lose, (1 - lose) / 2])
      tolerance: 0.001
    - name: information
      label: Mutual information
      weight: 2
      ask: Give $I(X; Y)$.
      answer: output - entropy(channel[0])
      tolerance: 0.002
      hint: Both rows have the same entropy, and that is $H(Y \mid X)$.
      explain: Take $H(Y \mid X)$, the entropy of either row, from $H(Y)$.
    - name: capacity
      label: Capacity
      ask: Give the channel's capacity.
      answer: information
      tolerance: 0.002
      hint: Which input distribution makes $H(Y)$ greatest?
      explain: >-
        Neither $H(Y \mid X)$ nor the chance of an erasure depends on the input. So $I(X; Y)$ is greatest when
        the outputs 0 and 1 are equally likely, as they are here.

- slug: mutual-information
  title: Mutual information across a channel
  kind: composed
  topic: information
  difficulty: medium
  minutes: 20
  keywords: [mutual information, conditional entropy, equivocation, transition matrix]
  let:
    inputs: random_distribution(2, 10)
    channel: '[random_distribution(3, 10) for i in range(2)]'
  require:
    - mutual_information(inputs, channel) > 0.08
  wording: >-
    A channel has these transition probabilities, and its inputs have the probabilities {{ inputs }}. Work in
    bits. {{ table(["", "$y_1$", "$y_2$", "$y_3$"], [["$x_1$"] + channel[0], ["$x_2$"] + channel[1]]) }}
  parts:
    - name: outputs
      label: Output distribution
      ask: Give the probability of each output.
      answer: output_distribution(inputs, channel)
    - name: output_entropy
      label: Output entropy
      ask: Give $H(Y)$.
      answer: entropy(outputs)
      tolerance: 0.001
    - name: noise
      label: Conditional entropy
      ask: Give $H(Y \mid X)$.
      answer: conditional_entropy(inputs, channel)
      tolerance: 0.001
    - name: information
      label: Mutual information
      ask: Give $I(X; Y)$.
      answer: output_entropy - noise
      tolerance: 0.002
      hint: Take $H(Y \mid X)$ from $H(Y)$.
    - name: equivocation
      label: Equivocation
      ask: Give $H(X \mid Y)$.
      answer: entropy(inputs) - information
      tolerance: 0.003
      hint: Mutual information is also $H(X) - H(X \mid Y)$.

- slug: z-channel-capacity
  title: The capacity of the Z-channel
  kind: composed
  topic: information
  difficulty: hard
  minutes: 25
  keywords: [Z-channel, capacity, optimal input, asymmetric channel]
  let:
    p: random_integer(2, 14) / 20
    channel: '[[1, 0], [p, 1 - p]]'
  wording: A channel always delivers 0 as 0. It turns 1 into 0 with probability {{ p }}. Work in bits.
  parts:
    - name: uniform
      label: With a uniform input
      ask: Give $I(X; Y)$ when the inputs are equally likely.
      answer: mutual_information([1/2, 1/2], channel)
      tolerance: 0.001
    - name: best
      label: The best input
      weight: 2
      ask: With what probability should 1 be sent, to reach capacity?
      answer: 1 / ((1 - p) * (1 + 2^(entropy([p, 1 - p]) / (1 - p))))
      tolerance: 0.003
      hint: Write $I(X; Y)$ in terms of that probability, and set its derivative to zero.
      explain: >-
        If 1 is sent with probability $a$, then $I = H(a(1 - p)) - a H(p)$. Its derivative is zero where $a(1
        - p) = 1/(1 + 2^{H(p)/(1 - p)})$. Here is $H(p)$.
    - name: capacity
      label: Capacity
      ask: Give the capacity.
      answer: mutual_information([1 - best, best], channel)
      tolerance: 0.001

- slug: huffman-is-optimal
  title: Huffman's code is optimal
  kind: composed
  topic: source
  difficulty: hard
  minutes: 35
  keywords: [Huffman, optimal prefix code, true or false, proof]
  let:
    claims: >-
      [["A likelier symbol never has a longer codeword.", yes, "Otherwise swapping the two codewords would
      shorten the code."], ["The codeword lengths are the same however ties are broken.", no, "For 0.4, 0.2,
      0.2, 0.2, both 1, 2, 3, 3 and 2, 2, 2, 2 can arise."], ["Some two of the longest codewords differ only
      in their last bit.", yes, "Every inner node has two children, and the sibling of a deepest leaf is a
      leaf."], ["A symbol of probability above 1/2 has a codeword of one bit.", yes, "It outweighs all the
      others together, so it is merged last."], ["The mean length always equals the entropy.", no, "For 0.9,
      0.1 the mean length is 1, and the entropy is below 0.5."], ["Every optimal prefix code can arise from
      Huffman's algorithm.", no, "For 0.3, 0.3, 0.2, 0.2 the code 00, 10, 01, 11 is optimal, but the two
      rarest symbols are not siblings."], ["The Kraft sum of the code is exactly 1.", yes, "Every inner node
      of its tree has two children."], ["A symbol of probability above 1/3 always has a codeword of one bit.",
      no, "For 0.35, 0.35, 0.3 only one of the first two can have one."]]
    chosen: sample(claims, 3)
  wording: This question is about binary Huffman codes, for a source of at least two symbols.
  parts:
    - name: proof
      label: Optimality
      ask: Prove that no prefix code has a smaller mean length than Huffman's.
      hint: Use induction, merging the two rarest symbols.
      written:
        rubric:
          - criterion: Some optimal code has the two rarest symbols as siblings
            points: 2
          - criterion: Merging them lowers the mean length by the sum of their probabilities
            points: 1
          - criterion: Completes the induction
            points: 1
        answer: >-
          Use induction on the number of symbols. For two it is clear. In an optimal code, a longest word has
          a sibling, or it could be shortened. Swapping words so that the two rarest symbols have that pair
          does not raise the mean length. Merging them gives a prefix code for the smaller source, shorter on
          average by exactly their total probability $s$. Huffman's code comes from the smaller source's
          Huffman code in the same way, and is longer than it by $s$. That one is optimal by induction, so
          Huffman's is too.
      weight: 4
    - name: verdicts
      label: True or false
      weight: 3
      ask: Say yes or no to each claim. (1) {{ chosen[0][0] }} (2) {{ chosen[1][0] }} (3) {{ chosen[2][0] }}
      answer: '[claim[1] for claim in chosen]'
      hint: Try each claim on sources of two, three and four symbols.
      explain: (1) {{ chosen[0][2] }} (2) {{ chosen[1][2] }} (3) {{ chosen[2][2] }}
    - name: reasons
      label: Reasons
      ask: Justify each answer, by a proof or a counterexample.
      hint: A false claim needs only one source on which it fails.
      written:
        rubric:
          - criterion: The first claim
            points: 1
          - criterion: The second claim
            points: 1
          - criterion: The third claim
            points: 1
        answer: (1) {{ chosen[0][2] }} (2) {{ chosen[1][2] }} (3) {{ chosen[2][2] }}
      weight: 3

- slug: lempel-ziv-sentence
  title: Compress a sentence by Lempel–Ziv
  kind: composed
  topic: source
  difficulty: medium
  minutes: 15
  keywords: [Lempel-Ziv, LZ78, dictionary, compression]
  let:
    text: join(sample(["THE", "THAT", "HAT", "CAT", "ATE", "TEA", "THETA", "HEAT", "EAT", "AT"], 5), "_")
    pairs: lz78(text)
  require:
    - 18 <= len(text) <= 22
  wording: >-
    LZ78 cuts a text into phrases. Each is the shortest piece that is not yet a phrase, but the last may be a
    repeat. A phrase is sent as the number of the phrase that it extends, counting from 1 with 0 for none, and
    then its last character. The text is `{{ text }}`.
  parts:
    - name: phrases
      label: Phrases
      weight: 2
      ask: List the phrases, in order.
      answer: lz78_phrases(pairs)
      hint: Cut off the shortest piece that is not yet a phrase, again and again.
    - name: pointers
      label: Numbers sent
      weight: 2
      ask: List the number that is sent for each phrase.
      answer: '[0 if len(phrase) == 1 else index(phrases, phrase[:-1]) + 1 for phrase in phrases]'
      hint: Drop the phrase's last character, and find what is left among the earlier phrases.
      explain: Without its last character, each phrase is an earlier one or nothing.
    - name: bits
      label: Length in bits
      ask: How many bits are sent, if each number takes 4 bits and each character 8?
      answer: 12 * len(pointers)
      hint: Each phrase is one number and one character.

- slug: lempel-ziv-decoding
  title: Read a text compressed by Lempel–Ziv
  kind: composed
  topic: source
  difficulty: easy
  minutes: 8
  keywords: [Lempel-Ziv, LZ78, decompression, dictionary]
  let:
    pairs: lz78(join([choose("A", "A", "B", "C") for i in range(18)]))
  wording: >-
    In LZ78, each pair makes a new phrase from an earlier one and one more character. Phrases are numbered
    from 1, and 0 stands for none. These pairs are received: {{ join([join(["(", pair[0], ", ", pair[1], ")"])
    for pair in pairs], ", ") }}.
  parts:
    - name: phrases
      label: Phrases
      weight: 2
      ask: List the phrases, in order.
      answer: lz78_phrases(pairs)
    - name: text
      label: Text
      ask: Give the text.
      answer: join(phrases)
      hint: Run the phrases together.
      explain: The text is the phrases, one after another.

- slug: lzw-compression
  title: Compress by LZW
  kind: composed
  topic: source
  difficulty: medium
  minutes: 12
  keywords: [Lempel-Ziv-Welch, LZW, dictionary, compression]
  let:
    text: join([choose("A", "A", "B", "B", "C") for i in range(14)])
  wording: >-
    The LZW dictionary starts with A, B and C as entries 0, 1 and 2. The encoder sends the number of the
    longest entry that starts what is left of the text. That entry with the next character then becomes a new
    entry. The text is `{{ text }}`.
  parts:
    - name: sent
      label: Numbers sent
      weight: 3
      ask: List the numbers that are sent.
      answer: lzw(text, "ABC")
    - name: entries
      label: Size of the dictionary
      ask: How many entries does the dictionary have at the end?
      answer: 3 + len(sent) - 1
      hint: Every number but the last makes an entry.

- slug: rate-distortion-of-a-density
  title: Rate and distortion for a triangular density
  kind: composed
  topic: source
  difficulty: hard
  minutes: 35
  keywords: [rate-distortion, differential entropy, Shannon lower bound, squared error, lossy compression]
  let:
    a: random_integer(1, 6)
    D: a^2 / choose(50, 100, 200, 400, 500, 1000)
  wording: >-
    A memoryless source has the density $f(x) = {{ 2 / a }} - {{ 2 / a^2 }} x$ for $0 \le x \le {{ a }}$.
    Distortion is mean squared error, and rates are in bits for each sample.
  parts:
    - name: largest
      label: Where the rate reaches zero
      ask: What is the least distortion that can be had at rate 0?
      answer: a^2 / 18
      tolerance: 0.5%
      hint: With no bits, the best guess is the mean.
      explain: >-
        With no bits the best guess is the mean, and the distortion is the variance. Here $E[X] = {{ a / 3 }}$
        and $E[X^2] = {{ a^2 / 6 }}$.
    - name: h
      label: Differential entropy
      weight: 2
      ask: Give the differential entropy $h(X)$, in bits.
      answer: log2(a / 2) + 1 / (2 * ln(2))
      tolerance: 0.002
      hint: Substitute $u = f(x)$ in $-\int f \log_2 f$.
      explain: >-
        With $u = f(x)$, the integral of $-f \ln f$ is $\frac{1}{2} + \ln({{ a / 2 }})$. Divide by $\ln 2$ for
        bits.
    - name: lower
      label: Lower bound on R(D)
      weight: 2
      ask: Give Shannon's lower bound on the rate-distortion function at $D = {{ D }}$.
      answer: h - log2(2 * pi() * exp(1) * D) / 2
      tolerance: 0.005
      hint: Of all errors with mean square $D$, a Gaussian one has the most entropy.
      explain: >-
        The error has at most the entropy of a Gaussian of variance $D$, so $R(D) \ge h(X) - \frac{1}{2}
        \log_2 (2 \pi e D)$.
    - name: upper
      label: Upper bound on R(D)
      ask: Give the upper bound that comes from a Gaussian source of the same variance.
      answer: log2(largest / D) / 2
      tolerance: 0.005
      hint: No source of a given variance is harder to describe than the Gaussian.
      explain: >-
        A Gaussian source needs $\frac{1}{2} \log_2 (\sigma^2 / D)$ bits, and no source of that variance needs
        more.

- slug: rate-distortion-binary
  title: Rate and distortion for a binary source
  kind: composed
  topic: source
  difficulty: medium
  minutes: 15
  keywords: [rate-distortion, Hamming distortion, lossy compression, separation theorem]
  let:
    p: random_integer(5, 10) / 20
    D: random_integer(2, 15) / 100
    noise: random_integer(2, 15) / 100
  require:
    - noise != D
  wording: >-
    A memoryless binary source gives 1 with probability {{ p }}. Distortion is the share of its bits that are
    reproduced wrongly.
  parts:
    - name: rate
      label: R(D)
      weight: 2
      ask: What is the least rate, in bits for each source bit, that gives distortion {{ D }}?
      answer: rate_distortion([p, 1 - p], D)
      tolerance: 0.002
      explain: >-
        For $D$ up to $\min(p, 1 - p)$, the function is $R(D) = H(p) - H(D) = {{ entropy([p, 1 - p]) }} - {{
        entropy([D, 1 - D]) }}$.
    - name: largest
      label: Where the rate reaches zero
      ask: What is the least distortion that can be had at rate 0?
      type: numbers()
      answer: p
      hint: With no bits, always guess the likelier symbol.
      explain: Always guessing 0 is wrong with probability {{ p }}.
    - name: uses
      label: Channel uses
      ask: >-
        How many uses of a binary symmetric channel with crossover {{ noise }} does each source bit need, for
        distortion {{ D }}?
      answer: rate / (1 - entropy([noise, 1 - noise]))
      tolerance: 1%
      hint: Source and channel coding can be done apart, so divide the rate by the capacity.
