- slug: even-weights-are-enough
  title: For even distance, even weights are enough
  kind: composed
  topic: proofs
  difficulty: medium
  minutes: 20
  keywords: [even weight, parity check, puncturing, proof]
  let:
    F: GF(2)
    W: >-
      sorted([c + shift for shift in [random_word(F, 7)] for c in
      code(generator=shuffled_columns(stack([beside(g, random_word(F, 1)) for g in
      generator_matrix(random_code(F, 6, 2, distance=4))])))])
  require:
    - distance(code(words=W)) == 4 and any(weight(w) % 2 == 1 for w in W)
  wording: Let $d$ be even, and suppose that there is a binary $(n, M, d)$ code.
  parts:
    - name: proof
      label: Proof
      ask: Prove that there is one whose words all have even weight.
      hint: Delete a place, and then put a different bit there.
      written:
        rubric:
          - criterion: Punctures at a place where two closest words differ, to distance d − 1
            points: 1
          - criterion: Adds a parity bit, so that every weight is even
            points: 1
          - criterion: Shows that all distances are then even, and so the least is d
            points: 2
        answer: >-
          Take two words at distance $d$, and delete from every word a place in which those two differ. That
          leaves an $(n - 1, M, d - 1)$ code. Now add a parity bit, so that every weight is even. Since $d(u,
          v) = w(u) + w(v) - 2w(u \cap v)$, every distance is even. Each is also at least the odd number $d -
          1$, and so at least $d$. The two chosen words are at most $d$ apart, so the minimum is exactly $d$.
      weight: 4
    - name: example
      label: An example
      ask: Change at most one position of the code ${{ W }}$, to give a $(7, 4, 4)$ code with even weights only.
      type: word_lists(F, length=7)
      answer: '[extended(w[:6]) for w in W]'
      accept: >-
        size(code(words=example)) == 4 and distance(code(words=example)) >= 4 and all(weight(w) % 2 == 0 for w
        in example) and any(punctured(code(words=example), [i]) == punctured(code(words=W), [i]) for i in
        range(7))
      hint: Replace one position by a parity bit.
      explain: Replace the last bit of each word by the parity of the other six.

- slug: even-weights-in-order
  title: 'For even distance, even weights are enough: order the proof'
  kind: composed
  topic: proofs
  difficulty: medium
  minutes: 8
  keywords: [even weight, parity check, puncturing]
  parts:
    - name: proof
      use: proof.order
      given:
        claim: >-
          If $d$ is even and a binary $(n, M, d)$ code exists, then one exists with distance at least $d$ and
          even weights only.
        lines:
          - Delete one place from every word, which leaves $M$ words at distance at least $d - 1$.
          - id: even
            text: Append a parity bit to each, so that the length is $n$ again and every weight is even.
          - id: rule
            after: none
            text: Any two binary words have $d(u, v) = w(u) + w(v) - 2w(u \cap v)$.
          - after: [even, rule]
            text: So every distance in the new code is even.
          - An even number that is at least the odd number $d - 1$ is at least $d$.
        false_lines:
          - >-
            Discard the words of odd weight, which leaves $M$ words. [why: Discarding words lowers their
            number, unless all were even already.]
          - 'A parity bit adds 1 to every distance. [why: It adds 1 to the odd distances only.]'

- slug: perfect-repetition-codes
  title: Which repetition codes are perfect?
  kind: composed
  topic: proofs
  difficulty: medium
  minutes: 20
  keywords: [perfect code, repetition code, proof]
  let:
    size: random_integer(3, 5)
    n: random_integer(3, 8)
  wording: >-
    The repetition code of length $n \ge 2$ over $q \ge 2$ symbols has the $q$ words whose symbols are all the
    same.
  parts:
    - name: proof
      label: Proof
      ask: Find all $q$ and $n$ for which it is perfect, and prove it.
      hint: Look for a word in which no symbol fills more than half the places.
      written:
        rubric:
          - criterion: 'States the answer: q = 2 and n odd'
            points: 1
          - criterion: Shows that those codes are perfect
            points: 1
          - criterion: Rules out even n
            points: 1
          - criterion: Rules out q > 2
            points: 1
        answer: >-
          The distance is $n$, so $t = \lfloor (n - 1)/2 \rfloor$, and a word is within $t$ of a codeword
          exactly when one symbol fills more than half of it. For $q = 2$ and odd $n$ that is always so. For
          even $n$, a word that is half 0 and half 1 fails. For $q > 2$ and $n = 2t + 1$, a word with $t$
          zeros, $t$ ones and one other symbol fails. So the code is perfect exactly when $q = 2$ and $n$ is
          odd.
      weight: 4
    - name: outside
      label: An example
      ask: >-
        For $q = {{ size }}$ and $n = {{ n }}$, how many words are farther than $\lfloor (n - 1)/2 \rfloor$
        from every codeword?
      answer: size^n - size * ball_size(size, n, (n - 1) // 2)

- slug: odd-repetition-is-perfect
  title: Binary repetition is perfect exactly at odd length
  kind: composed
  topic: proofs
  difficulty: easy
  minutes: 15
  keywords: [perfect code, repetition code, majority, proof]
  let:
    n: 2 * random_integer(2, 12)
  wording: The binary repetition code of length $n$ has the two words $00 \dots 0$ and $11 \dots 1$.
  parts:
    - name: proof
      label: Proof
      ask: Prove that it is perfect if and only if $n$ is odd.
      hint: A word of weight $w$ is at distances $w$ and $n - w$ from the two codewords.
      written:
        rubric:
          - criterion: For odd n, every word is within t of exactly one codeword
            points: 2
          - criterion: For even n, a word of weight n/2 is within t of neither
            points: 2
        answer: >-
          A word of weight $w$ is at distance $w$ from one codeword and $n - w$ from the other. If $n = 2t +
          1$, exactly one of these is at most $t$, so the two balls of radius $t$ partition the space. If $n$
          is even, a word of weight $n/2$ is equally far from both. So any radius puts it in both balls or in
          neither.
      weight: 4
    - name: outside
      label: An example
      ask: For $n = {{ n }}$, how many words are in neither ball of radius {{ n // 2 - 1 }}?
      answer: binomial(n, n // 2)
      hint: Which weights are too far from both codewords?
      explain: They are the words of weight exactly {{ n // 2 }}, and there are $\binom{{{ n }}}{{{ n // 2 }}}$.

- slug: odd-repetition-in-order
  title: 'Binary repetition of odd length is perfect: order the proof'
  kind: composed
  topic: proofs
  difficulty: easy
  minutes: 6
  keywords: [perfect code, repetition code]
  parts:
    - name: proof
      use: proof.order
      given:
        claim: The binary repetition code of length $n = 2t + 1$ is perfect.
        lines:
          - id: far
            after: none
            text: A word of weight $w$ is at distance $w$ from $00 \dots 0$, and $n - w$ from $11 \dots 1$.
          - These two distances add up to $2t + 1$.
          - So exactly one of them is at most $t$.
          - Hence the two balls of radius $t$ do not meet, and together hold every word.
        false_lines:
          - >-
            Both distances are at most $t$, since each is less than $n$. [why: Two numbers that are at most
            $t$ cannot add up to $2t + 1$.]
          - >-
            Each ball of radius $t$ holds $\binom{n}{t}$ words. [why: That counts only the words at distance
            exactly $t$.]

- slug: count-the-subspaces
  title: Count the subspaces
  kind: composed
  topic: proofs
  difficulty: medium
  minutes: 20
  keywords: [Gaussian binomial, q-binomial, number of linear codes, subspace, proof]
  let:
    size: choose(2, 2, 3, 4, 5)
    n: random_integer(4, 6)
    k: random_integer(2, n - 2)
  wording: A linear $[n, k]$ code over $\mathrm{GF}(q)$ is a subspace of dimension $k$.
  parts:
    - name: proof
      label: The formula
      ask: Find the number of such codes, and prove your formula.
      hint: Count ordered bases in two ways.
      written:
        rubric:
          - criterion: Counts the lists of k independent words
            points: 2
          - criterion: Counts the ordered bases of one subspace
            points: 1
          - criterion: Divides, to get the formula
            points: 1
        answer: >-
          Choose $k$ independent words in turn. Each must avoid the span of those before, so there are $(q^n -
          1)(q^n - q) \cdots (q^n - q^{k-1})$ such lists. Each spans one subspace. By the same count, a
          subspace has $(q^k - 1)(q^k - q) \cdots (q^k - q^{k-1})$ ordered bases. The number of subspaces is
          the quotient, $\prod_{i=0}^{k-1} (q^n - q^i)/(q^k - q^i)$.
      weight: 4
    - name: example
      label: An example
      ask: How many $[{{ n }}, {{ k }}]$ codes are there over $\mathrm{GF}({{ size }})$?
      answer: product(size^n - size^i for i in range(k)) // product(size^k - size^i for i in range(k))
      hint: Divide the number of lists of independent words by the number of bases of one code.
      explain: >-
        Divide the product of {{ [size^n - size^i for i in range(k)] }} by the product of {{ [size^k - size^i
        for i in range(k)] }}.

- slug: count-the-subspaces-in-order
  title: 'Count the subspaces: order the proof'
  kind: composed
  topic: proofs
  difficulty: medium
  minutes: 8
  keywords: [Gaussian binomial, subspace]
  parts:
    - name: proof
      use: proof.order
      given:
        claim: >-
          The number of $[n, k]$ codes over $\mathrm{GF}(q)$ is $\prod_{i=0}^{k-1} (q^n - q^i)/(q^k - q^i)$.
        lines:
          - id: span
            after: none
            text: >-
              Any $i$ independent words span exactly $q^i$ words, which the next independent word must avoid.
          - id: all
            after: [span]
            text: So the whole space has $\prod (q^n - q^i)$ lists of $k$ independent words.
          - id: one
            after: [span]
            text: So each subspace of dimension $k$ has $\prod (q^k - q^i)$ ordered bases.
          - id: each
            after: none
            text: Each list of $k$ independent words is an ordered basis of exactly one subspace.
          - after: [all, one, each]
            text: The number of subspaces is therefore the first count divided by the second.
        false_lines:
          - >-
            Each subspace has exactly $k!$ ordered bases. [why: That counts the orders of one basis, and a
            subspace has many bases.]
          - 'Any $k$ different non-zero words are independent. [why: One of them may be the sum of two others.]'

- slug: reed-solomon-dual
  title: The dual of a Reed–Solomon code
  kind: composed
  topic: proofs
  difficulty: hard
  minutes: 25
  keywords: [Reed-Solomon, dual code, power sums, proof]
  let:
    size: choose(7, 8, 9, 11, 13, 16, 17)
    k: random_integer(2, size - 2)
  wording: >-
    Let $\mathrm{RS}(k, q)$ hold the values, at all $q$ elements of $\mathrm{GF}(q)$, of the polynomials of
    degree below $k$.
  parts:
    - name: proof
      label: Proof
      ask: Prove that its dual is $\mathrm{RS}(q - k, q)$.
      hint: Show first that $\sum_a a^j = 0$ for $0 \le j \le q - 2$.
      written:
        rubric:
          - criterion: The sum of a^j over the field is 0 for j up to q − 2
            points: 2
          - criterion: So the two codes are orthogonal
            points: 1
          - criterion: The dimensions add up to q
            points: 1
        answer: >-
          For $j = 0$ the sum $\sum_a a^j$ is $q = 0$. For $0 < j \le q - 2$, choose $b \ne 0$ with $b^j \ne
          1$. Multiplying by $b$ permutes the field, so the sum equals $b^j$ times itself, and is 0. If $\deg
          f < k$ and $\deg g < q - k$, then $fg$ has degree at most $q - 2$, so $\sum_a f(a) g(a) = 0$. Hence
          $\mathrm{RS}(q - k, q)$ lies in the dual. Both have dimension $q - k$, so they are equal.
      weight: 4
    - name: example
      label: An example
      ask: Give the dimension and the minimum distance of the dual of $\mathrm{RS}({{ k }}, {{ size }})$.
      answer: '[size - k, k + 1]'
      hint: The dual is a Reed–Solomon code, and so is MDS.
      explain: >-
        The dual is $\mathrm{RS}({{ size - k }}, {{ size }})$, whose distance is its length less its
        dimension, plus 1.

- slug: reed-solomon-dual-in-order
  title: 'The dual of a Reed–Solomon code: order the proof'
  kind: composed
  topic: proofs
  difficulty: medium
  minutes: 8
  keywords: [Reed-Solomon, dual code]
  parts:
    - name: proof
      use: proof.order
      given:
        claim: >-
          Over all $q$ points of $\mathrm{GF}(q)$, the dual of $\mathrm{RS}(k, q)$ is $\mathrm{RS}(q - k, q)$.
        lines:
          - id: sums
            after: none
            text: For $0 \le j \le q - 2$, the sum of $a^j$ over the whole field is $0$.
          - id: degree
            after: none
            text: If $\deg f < k$ and $\deg g < q - k$, then $fg$ has degree at most $q - 2$.
          - id: inside
            after: [sums, degree]
            text: >-
              So $\sum_a f(a) g(a) = 0$, and $\mathrm{RS}(q - k, q)$ lies in the dual of $\mathrm{RS}(k, q)$.
          - id: size
            after: none
            text: Both the dual and $\mathrm{RS}(q - k, q)$ have dimension $q - k$.
          - after: [inside, size]
            text: A subspace of the same dimension as the space that holds it is the whole of that space.
        false_lines:
          - 'The sum of $a^j$ over the whole field is $0$ for every $j$. [why: For $j = q - 1$ it is $-1$.]'
          - >-
            The polynomial $fg$ has more roots than its degree, so it is zero. [why: Nothing makes $fg$ vanish
            at any point. Only the sum of its values is zero.]

- slug: light-words-and-columns
  title: Light codewords and the columns of a check matrix
  kind: composed
  topic: proofs
  difficulty: easy
  minutes: 12
  keywords: [check matrix, minimum distance, repeated column, proof]
  notation: {vectors: rows}
  let:
    F: GF(2)
    chosen: sample(all_words(F, 4)[1:], 6)
    H: transpose(shuffled(chosen + [choose(chosen[0], chosen[0], word(F, "0000"))]))
  wording: A binary linear code has the check matrix $H$.
  parts:
    - name: proof
      label: Proof
      ask: Prove that if the code has a word of weight 1 or 2, then $H$ has a zero column or two equal columns.
      hint: A syndrome is the sum of the columns where the word has a 1.
      written:
        rubric:
          - criterion: A word's syndrome is the sum of the columns in its support
            points: 1
          - criterion: Weight 1 gives a zero column
            points: 1
          - criterion: Weight 2 gives two equal columns
            points: 1
        answer: >-
          The syndrome of a word is the sum of the columns of $H$ where the word has a 1, and a codeword's
          syndrome is zero. If its only 1 is in place $i$, then $h_i = 0$. If its ones are in places $i$ and
          $j$, then $h_i + h_j = 0$, so $h_i = h_j$.
      weight: 3
    - name: example
      label: An example
      ask: Give a codeword of weight 1 or 2 for $$H = {{ H }}$$
      answer: lightest_word(code(check=H))
      accept: 0 < weight(example) <= 2 and example in code(check=H)
      hint: Look for a zero column, or two equal ones.
      explain: >-
        {{ "Put a 1 at the zero column." if weight(example) == 1 else "Put a 1 at each of the two equal
        columns." }}

- slug: light-words-in-order
  title: 'Light codewords and columns: order the proof'
  kind: composed
  topic: proofs
  difficulty: easy
  minutes: 6
  keywords: [check matrix, minimum distance]
  parts:
    - name: proof
      use: proof.order
      given:
        claim: >-
          If the check matrix $H$ of a binary code has no zero column and no two equal columns, then $d \ge
          3$.
        lines:
          - id: sum
            after: none
            text: For any codeword, the columns of $H$ where it has a 1 add up to zero.
          - id: one
            after: [sum]
            text: A codeword of weight 1 would therefore give a zero column.
          - id: two
            after: [sum]
            text: >-
              A codeword of weight 2 would give two columns whose sum is zero, and which are therefore equal.
          - id: light
            after: [one, two]
            text: Neither is possible, so every non-zero codeword has weight at least 3.
          - In a linear code the minimum distance is the least such weight, so $d \ge 3$.
        false_lines:
          - >-
            Different non-zero columns are always independent, however many are taken. [why: Three different
            columns can add up to zero.]
          - >-
            A codeword of weight 2 would give two equal rows of $H$. [why: Positions go with columns, not
            rows.]

- slug: cyclic-codes-and-divisors
  title: Cyclic codes, divisors and shift registers
  kind: composed
  topic: proofs
  difficulty: hard
  minutes: 40
  keywords: [cyclic code, generator polynomial, LFSR, even weight, proof]
  let:
    n: choose(5, 7, 9, 11, 13, 15, 17, 21, 23, 31)
    whole: poly(GF(2), "x")^n - 1
  wording: All the codes here are binary and linear, and a word is identified with its polynomial.
  parts:
    - name: bijection
      label: Codes and divisors
      ask: Show that the cyclic codes of length $n$ correspond one to one with the divisors of $x^n - 1$.
      hint: Take a non-zero codeword of least degree, and divide by it.
      written:
        rubric:
          - criterion: A cyclic code is closed under multiplication modulo x^n − 1
            points: 1
          - criterion: Its non-zero word of least degree divides every codeword, and x^n − 1
            points: 2
          - criterion: Each divisor gives a cyclic code, and different divisors give different codes
            points: 1
        answer: >-
          A shift is multiplication by $x$ modulo $x^n - 1$, so a cyclic code is closed under multiplication
          by any polynomial. Let $g$ be its non-zero word of least degree, or $x^n - 1$ for the zero code. The
          remainder of any codeword, or of $x^n - 1$, on division by $g$ is a codeword of lower degree, and so
          is zero. Conversely, the multiples of a divisor $g$ are closed under shifts, and $g$ is the least of
          them, so the code gives $g$ back.
      weight: 4
    - name: register
      label: A shift register
      ask: >-
        A register gives the sequences with $s_{i+m} = a_0 s_i + \dots + a_{m-1} s_{i+m-1}$, where $a_0 = 1$.
        Show that they share a period $n$, and that their first $n$ terms form a cyclic code.
      hint: The step from one state to the next can be undone.
      written:
        rubric:
          - criterion: The step is an invertible linear map, so some power of it is the identity
            points: 1
          - criterion: The sequences form a linear space
            points: 1
          - criterion: A cyclic shift is the sequence from the next state
            points: 1
        answer: >-
          The step from one state to the next is linear, and can be undone since $a_0 = 1$. It permutes a
          finite set, so some power $n$ of it is the identity, and every sequence has period $n$. The rule is
          linear, so the words form a subspace. Starting one step later gives $s_1, \dots, s_n$ with $s_n =
          s_0$, which is a cyclic shift.
      weight: 3
    - name: even
      label: Even weights
      ask: Show that every word of a cyclic code has even weight if and only if $x + 1$ divides its generator.
      hint: Evaluate at 1.
      written:
        rubric:
          - criterion: A word has even weight exactly when c(1) = 0
            points: 1
          - criterion: Proves both directions
            points: 1
        answer: >-
          The value $c(1)$ is the weight of $c$ modulo 2. If $x + 1$ divides $g$, then every multiple of $g$
          is zero at 1. Conversely, if every codeword is zero at 1 then so is $g$, and $x + 1$ divides it.
      weight: 2
    - name: count
      label: An example
      ask: How many cyclic codes of length {{ n }} have only words of even weight? Count the zero code.
      answer: 2^(len(cyclotomic_cosets(2, n)) - 1)
      hint: There is one irreducible factor of $x^n - 1$ for each cyclotomic coset.
      explain: >-
        The cyclotomic cosets modulo {{ n }} are ${{ cyclotomic_cosets(2, n) }}$, and each gives one
        irreducible factor. The generator must have the factor $x + 1$, and may have any of the others.

- slug: cyclic-generator-in-order
  title: 'A cyclic code has a generator: order the proof'
  kind: composed
  topic: proofs
  difficulty: medium
  minutes: 8
  keywords: [cyclic code, generator polynomial, division]
  parts:
    - name: proof
      use: proof.order
      given:
        claim: Every word of a non-zero cyclic code is a multiple of its monic word $g$ of least degree.
        lines:
          - id: ideal
            after: none
            text: >-
              The code is linear and closed under shifts, so any multiple of $g$ of degree below $n$ is a
              codeword.
          - id: divide
            after: none
            text: Divide a codeword $c$ by $g$, to get $c = ag + s$ with $\deg s < \deg g$.
          - after: [ideal, divide]
            text: Then $s = c - ag$ is a difference of codewords, and so is a codeword.
          - No non-zero codeword has lower degree than $g$, so $s = 0$.
        false_lines:
          - >-
            The polynomial $g$ has least degree, so it is irreducible. [why: A generator is often a product of
            several factors.]
          - >-
            The quotient $a$ is a codeword of lower degree than $g$, so $a = 0$. [why: The quotient need not
            be a codeword, nor of low degree.]

- slug: conditional-entropy-and-fano
  title: Conditional entropy and Fano's inequality
  kind: composed
  topic: information
  difficulty: hard
  minutes: 35
  keywords: [conditional entropy, Fano, chain rule, information theory, proof]
  let:
    size: choose(3, 4, 5, 8, 10, 16)
    wrong: choose(0.05, 0.1, 0.15, 0.2, 0.25)
  wording: Let $X$ and $Y$ be random variables with finitely many values.
  parts:
    - name: definition
      label: Definition
      ask: Define the conditional entropy $H(X \mid Y)$, and show that it equals $H(X, Y) - H(Y)$.
      hint: Write $p(x \mid y)$ as a quotient.
      written:
        rubric:
          - criterion: The definition
            points: 1
          - criterion: The chain rule, from p(x, y) = p(y) p(x | y)
            points: 1
        answer: >-
          By definition $H(X \mid Y) = -\sum p(x, y) \log_2 p(x \mid y)$. Since $p(x \mid y) = p(x, y)/p(y)$,
          the sum splits into $H(X, Y) - H(Y)$.
      weight: 2
    - name: inequality
      label: Conditioning lowers entropy
      ask: Prove that $H(X \mid Y) \le H(X)$, and say when they are equal.
      hint: Compare $p(x, y)$ with $p(x) p(y)$, by Gibbs' inequality.
      written:
        rubric:
          - criterion: Writes the difference as a relative entropy, which is not negative
            points: 2
          - criterion: Equality exactly for independent variables
            points: 1
        answer: >-
          The difference $H(X) - H(X \mid Y)$ is $\sum p(x, y) \log_2 \frac{p(x, y)}{p(x) p(y)}$. By Gibbs'
          inequality this is at least 0, with equality exactly when $p(x, y) = p(x) p(y)$ throughout, which is
          independence.
      weight: 3
    - name: fano
      label: Fano's inequality
      ask: >-
        Suppose that both take values in one set of size $m$, and differ with probability $p$. Prove that $H(X
        \mid Y) \le H(p) + p \log_2 (m - 1)$.
      hint: Bring in the variable that says whether $X = Y$.
      written:
        rubric:
          - criterion: Introduces the indicator of an error, and uses the chain rule
            points: 1
          - criterion: Bounds its entropy by H(p)
            points: 1
          - criterion: Bounds what remains by p log(m − 1)
            points: 1
        answer: >-
          Let $Z$ be 1 if $X \ne Y$ and 0 otherwise. It is a function of $X$ and $Y$, so $H(X \mid Y) = H(Z
          \mid Y) + H(X \mid Y, Z)$. The first term is at most $H(Z) = H(p)$. Given $Z = 0$, $X$ is known.
          Given $Z = 1$, which has probability $p$, it has at most $m - 1$ values. So the second term is at
          most $p \log_2 (m - 1)$.
      weight: 3
    - name: example
      label: An example
      ask: Evaluate that bound for $m = {{ size }}$ and $p = {{ wrong }}$.
      answer: entropy([wrong, 1 - wrong]) + wrong * log2(size - 1)
      tolerance: 0.002
