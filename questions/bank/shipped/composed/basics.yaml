- slug: dropped-digits
  title: Dropped digits that a check misses
  kind: composed
  topic: basics
  difficulty: medium
  minutes: 15
  keywords: [check digit, checksum, deletion, leading zeros]
  let:
    p: choose(11, 13)
    n: random_integer(5, 8)
    lead: random_integer(1, 9)
    place: random_integer(2, 3)
    total: 'lambda x: weighted_sum(range(n, 0, -1), digits(x, 10, n))'
    without: 'lambda x, count: x // 10^(place - 1 + count) * 10^(place - 1) + x % 10^(place - 1)'
    completed: 'lambda y: 10 * y + -total(10 * y) % p'
    starts: range(lead * 10^(n - 2) + 100, lead * 10^(n - 2) + 300)
    one: >-
      first(x for y in shuffled(starts) for x in [completed(y)] if total(x) % p == 0 and total(without(x, 1))
      % p == 0)
    two: >-
      first(x for y in shuffled(starts) for x in [completed(y)] if total(x) % p == 0 and total(without(x, 2))
      % p == 0)
  require:
    - one != none_exists and two != none_exists
  wording: >-
    An account number is valid when its last digit, plus twice the one before, plus three times the one before
    that, and so on, is a multiple of {{ p }}. Leading zeros may be left out, so a number's length does not
    show that a digit was lost.
  parts:
    - name: x
      label: One digit dropped
      weight: 2
      ask: >-
        Give a valid number of {{ n }} digits, starting with {{ lead }}, that is still valid when digit {{
        place }} from the right is dropped.
      answer: one
      accept: x // 10^(n - 1) == lead and total(x) % p == 0 and total(without(x, 1)) % p == 0
      hint: Subtract the two check sums. The digits to the right of the lost one cancel.
      explain: >-
        Dropping the digit lowers the weight of each digit to its left by 1. So choose the digits to make that
        loss, with the dropped digit's own term, a multiple of {{ p }}. Then choose the last digit to make the
        number valid. Here {{ x }} has the sum {{ total(x) }}, and {{ without(x, 1) }} has the sum {{
        total(without(x, 1)) }}.
    - name: y
      label: Two digits dropped
      weight: 2
      ask: Do the same when digits {{ place }} and {{ place + 1 }} from the right are both dropped.
      answer: two
      accept: y // 10^(n - 1) == lead and total(y) % p == 0 and total(without(y, 2)) % p == 0
      hint: Each digit to the left of the lost pair now loses 2 from its weight.
      explain: >-
        Each digit to the left of the pair loses 2 from its weight, and the method is the same. Here {{ y }}
        has the sum {{ total(y) }}, and {{ without(y, 2) }} has the sum {{ total(without(y, 2)) }}.

- slug: luhn-card-numbers
  title: Card numbers and Luhn's rule
  kind: composed
  topic: basics
  difficulty: easy
  minutes: 12
  keywords: [Luhn, check digit, checksum, credit card, transposition]
  same_answer: [abilities]
  let:
    bodies: '[[4] + [random_integer(0, 9) for i in range(14)] for card in range(2)]'
    cards: '[body + [(choose(0, random_integer(1, 9)) - luhn_sum(body + [0])) % 10] for body in bodies]'
  wording: >-
    To test a card number by Luhn's rule, double every second digit, starting with the last but one, and take
    9 from any result above 9. Then add all the digits. The number is valid if the sum ends in 0. Two cards
    have the numbers {{ join(cards[0]) }} and {{ join(cards[1]) }}.
  parts:
    - name: sums
      label: Sums
      weight: 2
      ask: Give the sum for each card.
      answer: '[luhn_sum(card) for card in cards]'
    - name: valid
      label: Validity
      ask: For each card, say whether it is valid.
      answer: '[total % 10 == 0 for total in sums]'
      hint: Look at the last digit of each sum.
      explain: The sums are {{ sums }}, and a valid one ends in 0.
    - name: abilities
      label: What the rule can do
      weight: 2
      ask: Which of these can the rule always do?
      choices:
        - Detect one wrong digit
        - Restore one unreadable digit whose place is known
        - Correct one wrong digit whose place is not known
        - Detect a swap of two different neighbouring digits
        - Detect a swap of two different digits that are two places apart
        - Detect any two wrong digits
      answer:
        - Detect one wrong digit
        - Restore one unreadable digit whose place is known
      hint: Write down what each of the digits 0 to 9 adds to the sum when it is doubled.
      explain: >-
        Doubled, the digits 0 to 9 add 0, 2, 4, 6, 8, 1, 3, 5, 7, 9. These are all different, so a change of
        one digit changes the sum, and a lost digit is fixed by the others. But a wrong sum does not say which
        digit is wrong. Both 09 and 90 add 9. Digits two places apart are treated alike, and two changes can
        cancel.

- slug: isbn-13-missed-swap
  title: A swap that ISBN-13 misses
  kind: composed
  topic: basics
  difficulty: medium
  minutes: 10
  keywords: [ISBN, EAN, check digit, transposition, bar code]
  let:
    start: '[9, 7, 8] + [random_integer(0, 9) for i in range(3)]'
    weights: '[1, 3] * 6 + [1]'
    body: start + [random_integer(0, 9) for i in range(4)] + choose([1, 6], [2, 7], [8, 3], [9, 4])
    swaps: 'lambda d: [d[:i] + [d[i + 1], d[i]] + d[i + 2:] for i in range(12) if d[i] != d[i + 1]]'
    is_valid: 'lambda d: weighted_sum(weights, d) % 10 == 0'
  require:
    - all((start[i] - start[i + 1]) % 10 != 5 for i in range(5))
  wording: >-
    The 13 digits of an ISBN are multiplied by $1, 3, 1, 3, \dots, 1$ in turn. The number is valid if the
    products add up to a multiple of 10. Type numbers with no spaces or hyphens.
  parts:
    - name: isbn
      label: A valid ISBN
      weight: 2
      ask: >-
        Give a valid ISBN that starts {{ join(start) }}, and stays valid when some two different neighbouring
        digits are swapped.
      answer: number(body + [-weighted_sum(weights[:12], body) % 10])
      accept: >-
        isbn // 10^7 == number(start) and is_valid(digits(isbn, 10, 13)) and any(is_valid(d) for d in
        swaps(digits(isbn, 10, 13)))
      hint: By how much does the sum change when neighbours $a$ and $b$ are swapped?
      explain: >-
        Swapping neighbours $a$ and $b$ changes the sum by $\pm 2(a - b)$, which is a multiple of 10 when they
        differ by 5. So put such a pair among the first twelve digits, here {{ join(body) }}, and choose the
        last digit to complete their sum.
    - name: swapped
      label: After the swap
      ask: Give your number after that swap.
      answer: number(first(d for d in swaps(digits(isbn, 10, 13)) if is_valid(d)))
      accept: >-
        swapped < 10^13 and digits(swapped, 10, 13) in swaps(digits(isbn, 10, 13)) and
        is_valid(digits(swapped, 10, 13))
      hint: Swap the two neighbours that leave the sum unchanged modulo 10.
      explain: Swap two neighbours in {{ isbn }} that differ by 5.

- slug: two-check-digits
  title: Double errors that pass two check digits
  kind: composed
  topic: linear
  difficulty: medium
  minutes: 15
  keywords: [check digit, identity number, check matrix, undetected error]
  notation: {vectors: rows, positions: from-1}
  let:
    F: GF(11)
    directions: sample(columns(hamming_matrix(F, 2)), 11)
    W: >-
      transpose(shuffled([random_integer(1, 10) * c for c in directions[:10] + [choose(directions[0],
      directions[0], directions[10])]]))
    C: code(check=W)
    equation: >-
      lambda w: "$" + join([join([integer(w[i]), "x_{", i + 1, "}"]) for i in range(11) if w[i] != 0], " + ")
      + " = 0$"
  wording: >-
    An identity number $x_1 x_2 \dots x_{11}$ is valid when both of these hold modulo 11.


    {{ equation(W[0]) }}


    {{ equation(W[1]) }}
  parts:
    - name: H
      label: Check matrix
      ask: Take the valid numbers as a code over ${{ F }}$, and give a check matrix.
      answer: W
      accept: code(check=H) == C
      hint: Each equation is one row.
      explain: Each equation gives a row of coefficients, with 0 for a digit that it leaves out.
    - name: detected
      label: All double errors detected
      ask: Is every error in exactly two places detected?
      answer: distance(code(check=H)) > 2
      hint: An error passes exactly when it is a codeword. What does a codeword of weight 2 say of the columns?
      explain: >-
        A double error passes only if its two columns of $H$ are multiples of each other. Scaled to start with
        1, the columns are {{ [rref([c])[0] for c in columns(W)] }}.
    - name: pairs
      label: Places of the errors that pass
      weight: 2
      ask: List each pair of places in which a double error can pass, as in {1, 2}, or answer none.
      type: set_of(set_of(positions_type(11)))
      answer: '{set(pair) for pair in subsets(places(11), 2) if rank(restrict(H, pair)) < 2}'
      hint: Scale each column so that it starts with 1, and look for equal ones.
      explain: Take the places whose scaled columns are equal.

- slug: repetition-failure
  title: How often a repetition code fails
  kind: composed
  topic: basics
  difficulty: easy
  minutes: 15
  keywords: [repetition code, majority vote, binary symmetric channel, BSC, error probability]
  let:
    n: choose(5, 5, 7)
    chances: '[choose(0.1, 0.15, 0.2, 0.25), choose(0.01, 0.02, 0.03, 0.04, 0.05)]'
    failing: 'lambda m: [binomial(m, i) if 2 * i > m else 0 for i in range(m + 1)]'
  wording: >-
    A bit is sent {{ n }} times over a binary symmetric channel with crossover probability $p$, and is decoded
    by a majority vote.
  parts:
    - name: formula
      label: Chance of failure
      weight: 2
      ask: Give the probability that the decoded bit is wrong, in terms of $p$.
      variables: [p]
      answer: sum(binomial(n, i) * p^i * (1 - p)^(n - i) for i in range((n + 1) // 2, n + 1))
      hint: The number of errors is binomial. How many does it take to win the vote?
      explain: >-
        The vote goes wrong when {{ (n + 1) // 2 }} or more of the {{ n }} bits are flipped. Exactly $i$ are
        flipped with probability $\binom{{{ n }}}{i} p^i (1 - p)^{{{ n }} - i}$, and these cases add.
    - name: values
      label: Its values
      ask: Evaluate it at $p = {{ chances[0] }}$ and at $p = {{ chances[1] }}$.
      answer: '[formula(p) for p in chances]'
      tolerance: 1%
      hint: Put each value of $p$ into your formula.
      explain: Put each value into the formula.
    - name: shorter
      label: With three copies
      ask: Find the same two probabilities when the bit is sent only three times.
      answer: '[pattern_probability(failing(3), 3, p) for p in chances]'
      tolerance: 1%
    - name: gain
      label: Against no coding
      ask: >-
        At $p = {{ chances[1] }}$, how many times likelier is a wrong bit with no coding than with {{ n }}
        copies?
      answer: chances[1] / values[1]
      tolerance: 2%
      hint: With no coding, the bit is wrong with probability $p$.
      explain: >-
        With no coding the bit is wrong with probability {{ chances[1] }}. Divide that by {{ values[1] }}.

- slug: chance-of-errors
  title: The chance of a given number of errors
  kind: composed
  topic: basics
  difficulty: easy
  minutes: 4
  keywords: [binary symmetric channel, BSC, binomial, error probability]
  let:
    n: random_integer(4, 12)
    errors: random_integer(1, 3)
    p: choose(0.02, 0.04, 0.05, 0.08, 0.1, 0.15, 0.2)
  wording: >-
    A word of {{ n }} bits is sent over a channel that flips each bit independently with probability {{ p }}.
  parts:
    - name: chance
      label: Probability
      ask: Find the probability that the number of errors is exactly {{ errors }}.
      answer: binomial(n, errors) * p^errors * (1 - p)^(n - errors)
      tolerance: 1%
      hint: Count the patterns of that weight, and multiply by the chance of one of them.
      mistakes:
        - answer: p^errors * (1 - p)^(n - errors)
          say: That is the chance of one pattern. The errors can fall in other places too.

- slug: correct-one-flag-two
  title: Correct one error and flag two
  kind: composed
  topic: basics
  difficulty: medium
  minutes: 20
  keywords: [incomplete decoding, detect and correct, minimum distance, SECDED]
  same_answer: [d]
  let:
    F: GF(2)
    layout: shuffled(words(F, "10, 10, 01, 01, 11, 11"))
    C: code(generator=transpose(layout))
    R: shuffled([random_codeword(C) + random_word(F, 6, weight=w) for w in [1, 2]])
  wording: >-
    Two bits $a$ and $b$ are sent as the six bits {{ "$(" + join([["b", "a", "a + b"][number(c, 2) - 1] for c
    in layout], ", ") + ")$" }}.
  parts:
    - name: codewords
      label: Codewords
      weight: 2
      ask: List all the codewords.
      answer: codewords(C)
    - name: d
      label: Minimum distance
      ask: Find the minimum distance $d$.
      answer: distance(C)
    - name: method
      label: The decoder
      ask: Describe a decoder that corrects any one error and reports any two, and say why it works.
      hint: How near can a word with two errors be to another codeword?
      written:
        rubric:
          - criterion: Decodes to a codeword within distance 1, and otherwise reports failure
            points: 1
          - criterion: Uses d = 4 to show that one error is corrected
            points: 1
          - criterion: Shows that a word with two errors is within distance 1 of no codeword
            points: 1
        answer: >-
          If a codeword is within distance 1 of the received word, output it. Otherwise report an error. After
          one error the sent word is at distance 1, and every other codeword is at least $4 - 1 = 3$ away, so
          the output is right. After two errors the sent word is at distance 2 and every other is at least $4
          - 2 = 2$ away, so the decoder reports the error.
      weight: 3
    - name: decoded
      label: Decoding
      weight: 2
      ask: Run that decoder on ${{ R[0] }}$ and on ${{ R[1] }}$. Where it reports an error, answer undecodable.
      answer: '[decode(C, r) for r in R]'
      hint: Find the distance from the word to each codeword.

- slug: nonlinear-code-by-hand
  title: What a small code detects and corrects
  kind: composed
  topic: basics
  difficulty: easy
  minutes: 15
  keywords: [nearest neighbour decoding, minimum distance, undetected error, tie]
  let:
    F: GF(2)
    least: choose(2, 2, 3, 4)
    n: least + 3
    W: '[random_word(F, n) for i in range(4)]'
    C: code(words=W)
    R: '[random_item(W) + random_word(F, n, weight=choose(0, 1)), random_word(F, n)]'
    sent: random_item(W)
  require:
    - min(distance(u, v) for u, v in subsets(W, 2)) == least
    - R[1] not in C and R[0] != R[1]
  wording: A binary code has the four words ${{ W }}$.
  parts:
    - name: d
      label: Minimum distance
      ask: Find the minimum distance $d$.
      answer: distance(C)
    - name: detects
      label: Errors detected
      ask: How many errors does the code always detect, if it corrects none?
      answer: d - 1
      hint: An error is missed only if it turns one codeword into another.
      explain: It takes $d = {{ d }}$ errors to turn one codeword into another, so any fewer are detected.
      mistakes:
        - answer: d
          say: That many errors can turn one codeword into another.
    - name: t
      label: Errors corrected
      ask: How many errors does the code always correct?
      answer: (d - 1) // 2
      hint: The balls of radius $t$ around the codewords must not meet.
      explain: The balls of radius $t$ stay apart while $2t + 1 \le d$, and $d = {{ d }}$.
      mistakes:
        - answer: d - 1
          say: That many errors can be detected. Correcting needs more room.
    - name: first_word
      label: Nearest to the first word
      ask: Give every codeword nearest to ${{ R[0] }}$.
      answer: nearest(C, R[0])
    - name: second_word
      label: Nearest to the second word
      ask: Give every codeword nearest to ${{ R[1] }}$. If there are several, the word cannot be corrected.
      answer: nearest(C, R[1])
    - name: missed
      label: An error that is missed
      ask: The word ${{ sent }}$ is sent. Give an error pattern that goes undetected.
      answer: first(w - sent for w in W if w != sent)
      accept: weight(missed) > 0 and sent + missed in C
      hint: An error is missed when the received word is another codeword.
      explain: Take the difference between ${{ sent }}$ and any other codeword, here ${{ sent + missed }}$.
    - name: uncorrected
      label: An error that is only detected
      ask: >-
        For the same sent word, give an error pattern that is detected, but that nearest-neighbour decoding
        does not surely correct.
      answer: >-
        first(e for e in sorted(all_words(F, n), key=lambda e: weight(e)) if sent + e not in C and nearest(C,
        sent + e) != {sent})
      accept: sent + uncorrected not in C and nearest(C, sent + uncorrected) != {sent}
      hint: Move at least half way to another codeword, but do not reach it.
      explain: >-
        The received word ${{ sent + uncorrected }}$ is not a codeword, so the error is seen. But the set of
        its nearest codewords is ${{ nearest(C, sent + uncorrected) }}$.

- slug: distances-in-a-small-code
  title: Distances in a small code
  kind: composed
  topic: basics
  difficulty: easy
  minutes: 10
  keywords: [Hamming distance, error detection, error correction, nearest neighbour]
  let:
    F: GF(2)
    n: random_integer(3, 6)
    W: sample(all_words(F, n), 4)
    C: code(words=W)
    sent: random_item(W)
    r: sent + indicator(F, n, [0, n - 1])
  require:
    - distance(C) >= n // 2
  wording: >-
    A binary code has the words $c_1 = {{ W[0] }}$, $c_2 = {{ W[1] }}$, $c_3 = {{ W[2] }}$ and $c_4 = {{ W[3]
    }}$.
  parts:
    - name: length
      label: Length
      weight: 0.5
      ask: Give the length of the code.
      answer: n
      hint: Count the symbols in one word.
      explain: The length is the number of symbols in each word, not the number of words.
    - name: distances
      label: Distances
      weight: 2
      ask: Give the distances between the pairs 12, 13, 14, 23, 24 and 34, in that order.
      type: list_of(whole_numbers(), length=6)
      answer: '[distance(u, v) for u, v in subsets(W, 2)]'
    - name: detects
      label: Errors detected
      ask: How many errors does the code always detect?
      answer: min(distances) - 1
      hint: Start from the least of the distances.
      explain: The minimum distance is $d = {{ min(distances) }}$, and the code detects $d - 1$ errors.
    - name: corrects
      label: Errors corrected
      ask: How many errors does it always correct?
      answer: (min(distances) - 1) // 2
      hint: The balls around the codewords must not meet.
      explain: It corrects $t$ errors when $2t + 1 \le d = {{ min(distances) }}$.
    - name: fate
      label: Outer bits flipped
      ask: >-
        The word ${{ sent }}$ is sent, and its first and last bits are flipped. What happens under
        nearest-neighbour decoding?
      choices:
        - The error goes unnoticed
        - The error is noticed and corrected
        - The error is noticed but not surely corrected
      answer: >-
        "The error goes unnoticed" if r in C else "The error is noticed and corrected" if nearest(C, r) ==
        {sent} else "The error is noticed but not surely corrected"
      explain: The received word is ${{ r }}$, which is {{ "a codeword" if r in C else "not a codeword" }}.

- slug: detect-and-correct-formulas
  title: Errors detected and corrected, in terms of d
  kind: composed
  topic: basics
  difficulty: easy
  minutes: 5
  keywords: [minimum distance, error detection, error correction, capability]
  same_answer: [detects, corrects]
  let:
    example: random_integer(4, 30)
  wording: A code has minimum distance $d$.
  parts:
    - name: detects
      label: Errors detected
      ask: How many errors can it always detect, in terms of $d$?
      variables:
        d: range(1, 13)
      answer: d - 1
      hint: An error is missed only if it turns one codeword into another.
      explain: It takes at least $d$ errors to turn one codeword into another, and some $d$ errors do.
    - name: corrects
      label: Errors corrected
      ask: How many can it always correct? You may use floor( ).
      variables:
        d: range(1, 13)
      answer: floor((d - 1) / 2)
      hint: The balls of radius $t$ around the codewords must not meet.
      explain: By the triangle inequality, the balls of radius $t$ are disjoint exactly when $2t + 1 \le d$.
      mistakes:
        - answer: (d - 1) / 2
          say: That is not a whole number when the distance is even.
    - name: values
      label: An example
      ask: Give both numbers for $d = {{ example }}$.
      answer: '[detects(example), corrects(example)]'
      hint: Put the number into your formulas.
      explain: Put $d = {{ example }}$ into each formula.

- slug: game-pad-code
  title: A code of button presses
  kind: composed
  topic: basics
  difficulty: easy
  minutes: 12
  keywords: [alphabet, Hamming distance, Hamming graph, ball, sphere, parameters]
  let:
    q: choose(5, 7)
    n: choose(4, 5)
    base: random_word(GF(q), n)
    W: >-
      shuffled([base, base + random_word(GF(q), n, weight=choose(1, 2, 3, 4))] + [random_word(GF(q), n) for i
      in range(2)])
    C: code(words=W)
  require:
    - size(C) == 4
  wording: >-
    A game pad has {{ q }} buttons, numbered from 0. A game knows four sequences of presses: $c_1 = {{ W[0]
    }}$, $c_2 = {{ W[1] }}$, $c_3 = {{ W[2] }}$ and $c_4 = {{ W[3] }}$.
  parts:
    - name: edges
      label: The graph
      ask: >-
        A graph joins two sequences if they are at distance 1. List its edges between these four as pairs of
        their numbers, as in {1, 2}, or answer none.
      type: set_of(set_of(whole_numbers()))
      answer: '{{i + 1, j + 1} for i, j in subsets(range(4), 2) if distance(W[i], W[j]) == 1}'
      explain: >-
        For the pairs 12, 13, 14, 23, 24 and 34, the distances are {{ [distance(u, v) for u, v in subsets(W,
        2)] }}.
    - name: parameters
      label: Parameters
      weight: 2
      ask: Give the length $n$, the size $M$, the minimum distance $d$ and the alphabet's size $q$.
      answer: '[n, size(C), distance(C), q]'
    - name: capability
      label: Errors detected and corrected
      ask: How many wrong presses can always be detected, and how many can always be corrected?
      answer: '[parameters[2] - 1, (parameters[2] - 1) // 2]'
      hint: Both follow from the minimum distance.
      explain: >-
        A code detects $d - 1$ errors and corrects $\lfloor (d - 1)/2 \rfloor$, and here $d = {{ parameters[2]
        }}$.
    - name: ball
      label: A ball of radius 2
      ask: How many sequences lie within distance 2 of a given one?
      answer: ball_size(q, n, 2)

- slug: messages-and-rate
  title: The size and rate of a code
  kind: composed
  topic: basics
  difficulty: easy
  minutes: 4
  keywords: [information rate, size, number of messages]
  let:
    F: GF(choose(2, 2, 3))
    W: shuffled(codewords(random_code(F, random_integer(5, 8), choose(2, 3) if len(F) == 2 else 2, distance=2)))
    C: code(words=W)
  wording: A code over ${{ F }}$ has the words ${{ W }}$.
  parts:
    - name: messages
      label: Messages
      ask: How many different messages can it carry?
      answer: size(C)
      hint: Each message needs a codeword of its own.
      explain: There is one message for each codeword.
    - name: rate
      label: Rate
      ask: Give the rate of the code.
      answer: rate(C)
