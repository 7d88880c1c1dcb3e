- slug: parity-extension
  title: Extending a code by a parity bit
  kind: composed
  topic: linear
  difficulty: medium
  minutes: 15
  keywords: [extended code, overall parity check, extended Hamming code, construct]
  let:
    F: GF(2)
    w: random_word(F, 8, weight=4)
    order: support(w) + [i for i in range(8) if w[i] == 0]
  wording: To extend a binary code is to append to each word the sum of its bits.
  parts:
    - name: linear
      label: Linearity
      ask: Prove that the extension of a linear code is linear.
      hint: The new bit is a linear function of the word.
      written:
        rubric:
          - criterion: The parity of a sum is the sum of the parities
            points: 1
          - criterion: Concludes that the extended code is closed under addition
            points: 1
        answer: >-
          Let $p(c)$ be the sum of the bits of $c$. Then $p(u + v) = p(u) + p(v)$, so $(u, p(u)) + (v, p(v)) =
          (u + v, p(u + v))$. That is in the extension, because $u + v$ is in the code. A non-empty binary
          code that is closed under addition is linear.
      weight: 2
    - name: G
      label: An [8, 4, 4] code
      weight: 2
      ask: Give a generator matrix of a binary $[8, 4, 4]$ code that contains ${{ w }}$.
      type: matrices(F, width=8)
      answer: restrict(matrix(F, "11110000; 11001100; 10101010; 11111111"), [index(order, i) for i in range(8)])
      accept: len(G) == 4 and rank(G) == 4 and distance(code(generator=G)) == 4 and w in code(generator=G)
      hint: Extend the $[7, 4, 3]$ Hamming code, and then reorder its positions.
      explain: >-
        A parity bit raises the Hamming code's distance from 3 to 4. One basis of the result is 11110000,
        11001100, 10101010 and 11111111. Reorder the positions so that the first of these becomes ${{ w }}$.

- slug: even-weight-code
  title: The even-weight code
  kind: composed
  topic: linear
  difficulty: easy
  minutes: 15
  keywords: [single parity check code, even weight, check matrix, dimension]
  same_answer: [d]
  let:
    F: GF(2)
    n: random_integer(5, 16)
    C: dual(repetition_code(F, n))
  wording: Let $E$ be the set of binary words of length {{ n }} that have even weight.
  parts:
    - name: linear
      label: Linearity
      ask: Prove that $E$ is a linear code.
      hint: Express the weight of a sum by the weights of the two words and their overlap.
      written:
        rubric:
          - criterion: Shows that the sum of two even words is even
            points: 1
          - criterion: Concludes that E is a subspace
            points: 1
        answer: >-
          If $u$ and $v$ have a 1 together in $s$ places, then $w(u + v) = w(u) + w(v) - 2s$, which is even
          when $w(u)$ and $w(v)$ are. The zero word is in $E$, and the only scalars are 0 and 1, so $E$ is a
          subspace.
      weight: 2
    - name: d
      label: Minimum distance
      weight: 0.5
      ask: Give its minimum distance.
      answer: 2
      hint: Find the least weight of a non-zero word in $E$.
      explain: No word of weight 1 is in $E$, and every word of weight 2 is.
    - name: H
      label: Check matrix
      ask: Give a check matrix.
      answer: matrix(F, [[1] * n])
      accept: code(check=H) == C
      hint: Write “the weight is even” as an equation.
      explain: The weight is even exactly when all the bits add up to 0, and that is the only check.
    - name: k
      label: Dimension
      ask: Give the dimension.
      answer: dimension(code(check=H))
      hint: Each independent check takes one dimension away.
      explain: One independent check takes one from the {{ n }} dimensions.
    - name: counts
      label: Even and odd words
      ask: How many words of length {{ n }} have even weight, and how many have odd weight?
      answer: '[2^k, 2^n - 2^k]'
      hint: A binary code of dimension $k$ has $2^k$ words.

- slug: ternary-perfect-decoding
  title: Syndrome decoding in a perfect ternary code
  kind: composed
  topic: linear
  difficulty: medium
  minutes: 20
  keywords: [perfect code, tetracode, syndrome decoding, ternary Hamming code]
  same_answer: [d, perfect]
  let:
    F: GF(3)
    G: random_basis(random_code(F, 4, 2, distance=3))
    C: code(generator=G)
    R: shuffled([random_codeword(C) + random_word(F, 4, weight=w) for w in [0, 1, 1]])
  require:
    - len(set(R)) == 3
  wording: A code over ${{ F }}$ has the generator matrix $${{ G }}$$ The words ${{ R }}$ are received.
  parts:
    - name: d
      label: Minimum distance
      ask: Find the minimum distance $d$.
      answer: distance(C)
    - name: perfect
      label: Perfect
      ask: Is the code perfect?
      answer: is_perfect(C)
    - name: H
      label: Check matrix
      weight: 2
      ask: Give a check matrix of the code.
      answer: check_matrix(C)
      accept: code(check=H) == C
    - name: syndromes
      label: Syndromes
      weight: 2
      ask: Give the syndrome of each received word, by your check matrix.
      answer: '[syndrome(H, r) for r in R]'
    - name: decoded
      label: Codewords
      weight: 2
      ask: Decode each word.
      answer: '[syndrome_decode(H, r, s) for r, s in zip(R, syndromes)]'
      explain: Find the lightest error with each syndrome, and subtract it from the word.

- slug: read-the-letters-binary
  title: Read the letters, correcting one error
  kind: composed
  topic: linear
  difficulty: medium
  minutes: 25
  keywords: [simplex code, incomplete decoding, message, text, parameters]
  same_answer: [parameters]
  let:
    F: GF(2)
    G: generator_matrix(random_code(F, 7, 3, distance=4))
    C: code(generator=G)
    letters: '"AEHNORST"'
    R: >-
      [encode(G, word(F, digits(index(letters, letter), 2, 3))) + random_word(F, 7, weight=choose(0, 1, 1))
      for letter in choose("HEAT", "NOSE", "STAR", "HORN", "RATE", "SHOT", "NEAR", "TORN", "REST", "OATS",
      "HERO", "EARN")]
  wording: >-
    The letters A, E, H, N, O, R, S, T stand for the messages $000, 001, \dots, 111$, in that order. They are
    encoded with the generator matrix $${{ G }}$$
  parts:
    - name: parameters
      label: Parameters
      weight: 2
      ask: Give the code's $n$, $k$ and $d$.
      answer: '[length(C), dimension(C), distance(C)]'
    - name: method
      label: One error or two
      ask: Explain how a decoder for this code can correct one error and also detect two.
      hint: Use the minimum distance and the triangle inequality.
      written:
        rubric:
          - criterion: Corrects only within distance 1, and otherwise reports failure
            points: 1
          - criterion: Shows that two errors leave the word at least 2 from every codeword
            points: 1
        answer: >-
          Correct the word if its syndrome is zero or that of a single error, and otherwise report it. Since
          $d = 4$, a word with one error is within 1 of the sent word only. A word with two errors is at least
          2 from every codeword, so it is reported and never miscorrected.
      weight: 2
    - name: decoded
      label: Codewords
      weight: 2
      ask: The words ${{ R }}$ are received. Correct them.
      answer: '[decode(C, r) for r in R]'
    - name: text
      label: The text
      ask: What do they spell?
      type: texts()
      answer: join([letters[number(c[:3], 2)] for c in decoded])
      hint: The message is at the start of each codeword.
      explain: 'The first three bits of each codeword are its message: ${{ [c[:3] for c in decoded] }}$.'

- slug: read-the-letters-ternary
  title: Read a ternary message
  kind: composed
  topic: linear
  difficulty: medium
  minutes: 30
  keywords: [ternary code, syndrome decoding, message, text, base 3]
  same_answer: [parameters]
  let:
    F: GF(3)
    G: generator_matrix(random_code(F, 6, 3, distance=3))
    C: code(generator=G)
    letters: '" ABCDEFGHIJKLMNOPQRSTUVWXYZ"'
    R: >-
      [encode(G, word(F, digits(index(letters, letter), 3, 3))) + random_word(F, 6, weight=choose(0, 0, 1))
      for letter in choose("GO WEST", "NO NEWS", "SIT UP", "BE KIND", "TRY IT", "MY TURN", "UP HILL", "WE
      WON", "ON TIME", "HOT TEA")]
  require:
    - any(r not in C for r in R)
  wording: >-
    A space is 0, and the letters A to Z are 1 to 26. Each number is written as three digits in base 3, the
    most significant first, and encoded over ${{ F }}$ with the generator matrix $${{ G }}$$
  parts:
    - name: H
      label: Check matrix
      weight: 2
      ask: Give a check matrix of the code.
      answer: check_matrix(C)
      accept: code(check=H) == C
    - name: parameters
      label: Parameters
      weight: 2
      ask: Give the code's $n$, $k$ and $d$.
      answer: '[length(C), dimension(C), distance(C)]'
    - name: decoded
      label: Codewords
      weight: 3
      ask: The words ${{ R }}$ are received. Correct them.
      answer: '[syndrome_decode(H, r) for r in R]'
      explain: >-
        For each word, find the syndrome and the lightest error that has it. The syndromes are ${{
        [syndrome(H, r) for r in R] }}$.
    - name: text
      label: The text
      ask: What do they say?
      type: texts()
      answer: join([letters[number(c[:3], 3)] for c in decoded])
      hint: The message is at the start of each codeword.
      explain: >-
        The first three symbols of each codeword give the numbers {{ [number(c[:3], 3) for c in decoded] }}.

- slug: code-for-given-errors
  title: A best code for a given set of errors
  kind: composed
  topic: linear
  difficulty: hard
  minutes: 20
  keywords: [syndrome, error patterns, design, construct, burst]
  let:
    F: GF(2)
    n: random_integer(5, 9)
    order: shuffled(range(n))
    errors: '[indicator(F, n, order[:i]) for i in range(n + 1)]'
    checks: ceil(log2(n + 1))
    label: 'lambda i: word(F, digits(i, 2, checks))'
  wording: >-
    A channel makes only these errors: ${{ errors }}$. A binary linear code of length {{ n }} must correct
    them all, at the greatest possible rate.
  parts:
    - name: k
      label: Dimension
      ask: What is its dimension?
      answer: n - checks
      hint: Each error needs a syndrome of its own.
      explain: >-
        The {{ n + 1 }} errors need different syndromes, so $2^{n-k} \ge {{ n + 1 }}$ and $n - k \ge {{ checks
        }}$. The matrix below shows that this is enough.
    - name: H
      label: Check matrix
      weight: 3
      ask: Give a check matrix of such a code.
      type: matrices(F, width=n)
      answer: transpose([label(index(order, j) + 1) - label(index(order, j)) for j in range(n)])
      accept: rank(H) == checks and len({syndrome(H, e) for e in errors}) == len(errors)
      hint: Each error is the one before it with one more bit. Choose the syndromes first.
      explain: >-
        Give the errors the syndromes ${{ [label(i) for i in range(n + 1)] }}$ in turn. Each error adds one
        position to the one before, so that position's entries in $H$ are the difference of two neighbouring
        syndromes.

- slug: bounded-distance-decoding
  title: One code, from its generator to bounded-distance decoding
  kind: composed
  topic: linear
  difficulty: medium
  minutes: 30
  keywords: [bounded distance decoding, check matrix, minimum distance, perfect, syndrome]
  let:
    F: GF(3)
    shape: choose([6, 3, 3], [6, 3, 3], [7, 4, 3], [4, 2, 3], [6, 2, 4])
    n: shape[0]
    G: generator_matrix(random_code(F, n, shape[1], distance=shape[2]))
    C: code(generator=G)
    r: random_codeword(C) + random_word(F, n, weight=choose(1, 2))
  wording: A code over ${{ F }}$ has the generator matrix $${{ G }}$$
  parts:
    - name: size
      label: Length and dimension
      ask: Give its length $n$ and dimension $k$.
      answer: '[length(C), dimension(C)]'
      explain: The matrix holds {{ dimension(C) }} independent words of {{ n }} symbols.
    - name: H
      label: Check matrix
      weight: 2
      ask: Give a check matrix of the code.
      answer: check_matrix(C)
      accept: code(check=H) == C
    - name: d
      label: Minimum distance
      ask: Find the minimum distance $d$.
      answer: distance(C)
    - name: perfect
      label: Perfect
      ask: Is the code perfect?
      answer: is_perfect(C)
    - name: unique
      label: Why decoding is unique
      ask: >-
        Let $t = \lfloor (d - 1)/2 \rfloor$. Prove that no word is within distance $t$ of two different
        codewords.
      hint: Use the triangle inequality.
      written:
        rubric:
          - criterion: Applies the triangle inequality to two such codewords
            points: 1
          - criterion: Reaches a contradiction with the minimum distance
            points: 1
        answer: >-
          If $d(r, u) \le t$ and $d(r, v) \le t$, then $d(u, v) \le d(u, r) + d(r, v) \le 2t \le d - 1$.
          Different codewords are at least $d$ apart, so $u = v$.
      weight: 2
    - name: s
      label: Syndrome
      ask: Give the syndrome of ${{ r }}$, by your check matrix.
      answer: syndrome(H, r)
    - name: decoded
      label: Decoder's output
      weight: 2
      ask: Give the codeword within distance $t$ of ${{ r }}$, or answer undecodable.
      answer: r - coset_leader(H, s) if weight(coset_leader(H, s)) <= (d - 1) // 2 else undecodable
      explain: >-
        Find a lightest error with this syndrome. Subtract it if its weight is at most $t = {{ (d - 1) // 2
        }}$, and otherwise give up.

- slug: encode-and-correct
  title: Encode, check and correct
  kind: composed
  topic: linear
  difficulty: easy
  minutes: 20
  keywords: [generator matrix, parity check matrix, syndrome decoding, message]
  let:
    F: GF(2)
    n: choose(7, 8)
    G: generator_matrix(random_code(F, n, 4, distance=choose(3, n - 4)))
    C: code(generator=G)
    m: random_word(F, 4)
    r: random_codeword(C) + random_word(F, n, weight=1)
  require:
    - weight(m) > 1 and weight(r) > 1
  wording: A binary code has the generator matrix $${{ G }}$$
  parts:
    - name: c
      label: Codeword
      ask: Encode the message ${{ m }}$.
      answer: encode(G, m)
    - name: H
      label: Check matrix
      weight: 2
      ask: Give a check matrix of the code.
      answer: check_matrix(C)
      accept: code(check=H) == C
    - name: s
      label: Syndrome
      ask: The word ${{ r }}$ is received. Give its syndrome, by your check matrix.
      answer: syndrome(H, r)
    - name: corrected
      label: Corrected word
      ask: Correct it.
      answer: syndrome_decode(H, r, s)
    - name: message
      label: Message
      ask: Which message was sent?
      answer: message_of(G, corrected)
    - name: capability
      label: Errors detected and corrected
      ask: How many errors can the code always detect, and how many can it always correct?
      answer: '[distance(C) - 1, (distance(C) - 1) // 2]'
      explain: A code of distance $d$ detects $d - 1$ errors, or corrects $\lfloor (d - 1)/2 \rfloor$.

- slug: systematic-code-and-dual
  title: A systematic code, its dual and the dual's failures
  kind: composed
  topic: linear
  difficulty: medium
  minutes: 25
  keywords: [systematic form, dual code, error probability, BSC]
  notation: {vectors: rows}
  let:
    F: GF(2)
    k: 3
    n: choose(6, 7)
    S: null_space(generator_matrix(random_code(F, n, n - k, distance=choose(2, 3))))
    C: code(generator=S)
    M: random_basis(C)
    p: choose(0.001, 0.002, 0.005, 0.01)
  require:
    - M != S
  wording: A binary code is spanned by the rows of $${{ M }}$$
  parts:
    - name: G
      label: Systematic generator
      weight: 2
      ask: Give its generator matrix in the form $(P \mid I)$.
      answer: S
      hint: Use row operations to put the identity in the last columns.
      explain: >-
        Row operations keep the code. Use them to find the codewords that end in ${{ list(identity(F, k)) }}$.
    - name: D
      label: Generator of the dual
      weight: 2
      ask: Give the dual code's generator matrix in the form $(I \mid Q)$.
      answer: beside(identity(F, n - k), transpose(restrict(G, range(n - k))))
      hint: Each row must be orthogonal to each row of $(P \mid I)$.
      explain: Take $Q = P^{\top}$. Then $(P \mid I)(I \mid Q)^{\top} = P + P = 0$.
    - name: d
      label: Distance of the dual
      ask: Find the minimum distance of the dual.
      answer: distance(code(generator=D))
    - name: capability
      label: Errors detected and corrected
      ask: How many errors can the dual always detect, and how many can it always correct?
      answer: '[d - 1, (d - 1) // 2]'
      hint: Both follow from the minimum distance.
      explain: >-
        A code detects $d - 1$ errors, or corrects $t = \lfloor (d - 1)/2 \rfloor$, and here $d = {{ d }}$.
    - name: failure
      label: Chance of failure
      ask: >-
        A decoder for the dual corrects that many errors and no more. How likely is it to fail on a binary
        symmetric channel with $p = {{ p }}$?
      answer: 1 - pattern_probability([binomial(n, i) for i in range(capability[1] + 1)], n, p)
      tolerance: 1%
      explain: >-
        It succeeds when the number of errors is at most {{ capability[1] }}. Take the chance of that from 1.

- slug: basis-of-a-span
  title: A basis for each span
  kind: composed
  topic: linear
  difficulty: easy
  minutes: 15
  keywords: [basis, span, row reduction, echelon form]
  let:
    F: GF(2)
    S1: sample(list(random_code(F, 3, choose(2, 3)))[1:], 3)
    S2: sample(list(random_code(F, 4, choose(2, 3)))[1:], 3)
    S3: sample(list(random_code(F, 4, 3))[1:], 4)
    S4: sample(list(random_code(F, 5, choose(3, 4)))[1:], 5)
  wording: For each set of binary words, give a basis of its span.
  parts:
    - name: B1
      label: Set 1
      ask: The set ${{ S1 }}$.
      type: word_lists(F, length=3)
      answer: list(rref(S1))
      accept: rank(B1) == len(B1) and code(generator=B1) == code(generator=S1)
    - name: B2
      label: Set 2
      ask: The set ${{ S2 }}$.
      type: word_lists(F, length=4)
      answer: list(rref(S2))
      accept: rank(B2) == len(B2) and code(generator=B2) == code(generator=S2)
    - name: B3
      label: Set 3
      ask: The set ${{ S3 }}$.
      type: word_lists(F, length=4)
      answer: list(rref(S3))
      accept: rank(B3) == len(B3) and code(generator=B3) == code(generator=S3)
    - name: B4
      label: Set 4
      ask: The set ${{ S4 }}$.
      type: word_lists(F, length=5)
      answer: list(rref(S4))
      accept: rank(B4) == len(B4) and code(generator=B4) == code(generator=S4)

- slug: basis-from-a-set
  title: A basis chosen from each set
  kind: composed
  topic: linear
  difficulty: easy
  minutes: 15
  keywords: [basis, span, linear independence, spanning set]
  same_answer: [B1, B2]
  let:
    F: GF(2)
    S1: sample(list(random_code(F, 3, choose(2, 3)))[1:], 3)
    S2: sample(list(random_code(F, 4, choose(2, 3)))[1:], 3)
    S3: sample(list(random_code(F, 4, 3))[1:], 4)
    S4: sample(list(random_code(F, 5, choose(3, 4)))[1:], 5)
  wording: For each set of binary words, choose some of its own words that form a basis of its span.
  parts:
    - name: B1
      label: Set 1
      ask: The set ${{ S1 }}$.
      type: word_lists(F, length=3)
      answer: independent_rows(S1)
      accept: set(B1) <= set(S1) and rank(B1) == len(B1) and rank(B1) == rank(S1)
    - name: B2
      label: Set 2
      ask: The set ${{ S2 }}$.
      type: word_lists(F, length=4)
      answer: independent_rows(S2)
      accept: set(B2) <= set(S2) and rank(B2) == len(B2) and rank(B2) == rank(S2)
    - name: B3
      label: Set 3
      ask: The set ${{ S3 }}$.
      type: word_lists(F, length=4)
      answer: independent_rows(S3)
      accept: set(B3) <= set(S3) and rank(B3) == len(B3) and rank(B3) == rank(S3)
    - name: B4
      label: Set 4
      ask: The set ${{ S4 }}$.
      type: word_lists(F, length=5)
      answer: independent_rows(S4)
      accept: set(B4) <= set(S4) and rank(B4) == len(B4) and rank(B4) == rank(S4)

- slug: basis-of-a-dual
  title: A basis for each dual code
  kind: composed
  topic: linear
  difficulty: medium
  minutes: 20
  keywords: [dual code, basis, orthogonal complement, null space]
  let:
    F: GF(2)
    S1: sample(list(random_code(F, 3, choose(2, 3)))[1:], 3)
    S2: sample(list(random_code(F, 4, choose(2, 3)))[1:], 3)
    S3: sample(list(random_code(F, 4, 3))[1:], 4)
    S4: sample(list(random_code(F, 5, choose(3, 4)))[1:], 5)
  wording: >-
    For each set of binary words, give a basis of the dual of its span. If the dual holds only the zero word,
    answer none.
  parts:
    - name: B1
      label: Set 1
      ask: The set ${{ S1 }}$.
      type: word_lists(F, length=3)
      answer: list(null_space(S1))
      accept: all(b * s == 0 for b in B1 for s in S1) and rank(B1) == len(B1) and len(B1) + rank(S1) == 3
    - name: B2
      label: Set 2
      ask: The set ${{ S2 }}$.
      type: word_lists(F, length=4)
      answer: list(null_space(S2))
      accept: all(b * s == 0 for b in B2 for s in S2) and rank(B2) == len(B2) and len(B2) + rank(S2) == 4
    - name: B3
      label: Set 3
      ask: The set ${{ S3 }}$.
      type: word_lists(F, length=4)
      answer: list(null_space(S3))
      accept: all(b * s == 0 for b in B3 for s in S3) and rank(B3) == len(B3) and len(B3) + rank(S3) == 4
    - name: B4
      label: Set 4
      ask: The set ${{ S4 }}$.
      type: word_lists(F, length=5)
      answer: list(null_space(S4))
      accept: all(b * s == 0 for b in B4 for s in S4) and rank(B4) == len(B4) and len(B4) + rank(S4) == 5

- slug: is-it-a-generator-matrix
  title: Are the words independent?
  kind: composed
  topic: linear
  difficulty: easy
  minutes: 8
  keywords: [linear independence, rank, generator matrix]
  let:
    F: GF(2)
    W: list(random_matrix(F, 4, random_integer(7, 9), rank=choose(3, 4)))
  require:
    - len(set(W)) == 4 and all(weight(w) > 1 for w in W)
  wording: Four binary words are ${{ W }}$.
  parts:
    - name: r
      label: Rank
      weight: 2
      ask: What is the dimension of their span?
      answer: rank(W)
    - name: independent
      label: Independence
      ask: Are they independent, so that they form a generator matrix?
      answer: r == 4
      hint: Compare the rank with the number of words.
      explain: Four words are independent exactly when their span has dimension 4.

- slug: echelon-generator-of-a-list
  title: The reduced generator of a listed code
  kind: composed
  topic: linear
  difficulty: easy
  minutes: 6
  keywords: [reduced row echelon form, RREF, generator matrix]
  let:
    F: GF(2)
    W: >-
      shuffled(code(generator=shuffled_columns(generator_matrix(random_code(F, choose(5, 6), choose(2, 3),
      distance=2)))))
  wording: A binary linear code has the words ${{ W }}$.
  parts:
    - name: G
      label: Generator matrix
      ask: Give its generator matrix in reduced echelon form.
      answer: rref(independent_rows(W))

- slug: encode-letters
  title: Encode letters, and send them through errors
  kind: composed
  topic: linear
  difficulty: easy
  minutes: 10
  keywords: [encoding, generator matrix, error pattern, text]
  let:
    F: GF(2)
    G: generator_matrix(random_code(F, 7, 4, distance=3))
    letters: '"ABCDEFGHIJKLMNOP"'
    text: choose("HELP", "CODE", "FILM", "GOLD", "JOKE", "MILK", "POND", "CHIP", "LION", "KING")
    E: '[random_word(F, 7, weight=w) for w in shuffled([1, 1, 2, 2])]'
  wording: >-
    The letters A to P stand for the messages $0000, 0001, \dots, 1111$, in that order. They are encoded with
    the generator matrix $${{ G }}$$
  parts:
    - name: sent
      label: Codewords
      weight: 2
      ask: Encode the letters of {{ text }}.
      answer: '[encode(G, word(F, digits(index(letters, letter), 2, 4))) for letter in text]'
    - name: received
      label: Received words
      ask: The channel adds the errors ${{ E }}$, in turn. Which words are received?
      answer: '[c + e for c, e in zip(sent, E)]'
      hint: Flip each bit where the error has a 1.

- slug: block-code-circuits
  title: A block code and its circuits
  kind: composed
  topic: linear
  difficulty: medium
  minutes: 20
  keywords: [encoder circuit, syndrome circuit, parity equations, XOR gates]
  notation: {vectors: rows, positions: from-1}
  let:
    F: GF(2)
    G: generator_matrix(random_code(F, choose(6, 7), 3, distance=choose(2, 3, 3)))
    C: code(generator=G)
    total: 'lambda letter, w: join([join([letter, "_", i + 1]) for i in support(w)], " + ")'
  wording: A binary code has the generator matrix $${{ G }}$$
  parts:
    - name: H
      label: Check matrix
      weight: 2
      ask: Give a check matrix of the code.
      answer: check_matrix(C)
      accept: code(check=H) == C
    - name: d
      label: Minimum distance
      ask: Find the minimum distance $d$.
      answer: distance(C)
    - name: circuits
      label: Circuits
      ask: Draw or describe an encoder and a syndrome circuit made of XOR gates.
      hint: Each column of $G$ is one output of the encoder, and each row of $H$ is one bit of the syndrome.
      written:
        rubric:
          - criterion: The encoder copies the message, and forms each check bit by the right XOR
            points: 2
          - criterion: Each syndrome bit is the XOR of the received bits in one row of H
            points: 2
        answer: >-
          The encoder copies $m_1, m_2, m_3$ to $c_1, c_2, c_3$. Its other outputs are XOR gates: {{
          join([join(["$c_", j + 1, " = ", total("m", columns(G)[j]), "$"]) for j in range(3, length(G))], ",
          ") }}. The syndrome circuit has a gate for each check: {{ join([join(["$s_", i + 1, " = ",
          total("r", h), "$"]) for i, h in enumerate(check_matrix(C))], ", ") }}.
      weight: 4

- slug: design-a-single-error-code
  title: Design a code for a given message length
  kind: composed
  topic: linear
  difficulty: medium
  minutes: 15
  keywords: [design, shortened Hamming code, construct, check matrix]
  let:
    F: GF(2)
    k: random_integer(5, 14)
    d: choose(3, 3, 4)
    r: first(r for r in range(3, 8) if 2^r > k + r)
    shortest: k + r + d - 3
    base: code(check=restrict(hamming_matrix(F, r), range(k + r)))
  wording: A binary linear code is to have dimension {{ k }} and minimum distance at least {{ d }}.
  parts:
    - name: n
      label: Least length
      ask: What is the least length that it can have?
      answer: shortest
      hint: For distance 3, each position needs its own non-zero syndrome. A parity bit then gives distance 4.
      explain: >-
        For distance 3 with $r$ checks, the $k + r$ positions need different non-zero syndromes, so $2^r > {{
        k }} + r$, and $r = {{ r }}$ is the least. {{ "Distance 4 takes exactly one more bit." if d == 4 else
        "" }}
    - name: H
      label: Check matrix
      weight: 3
      ask: Give a check matrix of a code with that dimension and distance, of any length.
      type: matrices(F)
      answer: >-
        restrict(hamming_matrix(F, r), range(k + r)) if d == 3 else stack([beside(h[:k + r], word(F, [0])) for
        h in hamming_matrix(F, r)], word(F, [1] * shortest))
      accept: dimension(code(check=H)) == k and distance(code(check=H)) >= d
      hint: Start from the check matrix of a Hamming code, and keep only as many positions as you need.
      explain: >-
        Give the positions the numbers 1 to {{ k + r }} in binary. None is zero and no two are equal, so the
        distance is at least 3. {{ "Then add a position, and a check on all the bits." if d == 4 else "" }}

- slug: from-syndrome-equations
  title: From syndrome equations to the standard array
  kind: composed
  topic: linear
  difficulty: hard
  minutes: 50
  keywords: [standard array, Slepian array, syndrome, parity equations, coset leader, circuit]
  same_answer: [capability]
  notation: {vectors: rows, positions: from-1}
  let:
    F: GF(2)
    M: >-
      check_matrix(random_code(F, choose(6, 7), 3, distance=3)) if choose(yes, no) else
      check_matrix(random_code(F, 7, 4, distance=3))
    C: code(check=M)
    r: random_codeword(C) + random_word(F, length(C), weight=1)
    total: 'lambda letter, w: join([join([letter, "_", i + 1]) for i in support(w)], " + ")'
  require:
    - len(M) == 3
  wording: >-
    The syndrome of a binary word $r$ of length {{ length(C) }} has the bits {{ join([join(["$s_", i + 1, " =
    ", total("r", h), "$"]) for i, h in enumerate(M)], ", ") }}. The codewords are the words whose syndrome is
    zero.
  parts:
    - name: G
      label: Generator matrix
      weight: 2
      ask: Give a generator matrix of the code.
      answer: generator_matrix(C)
      accept: code(generator=G) == C and rank(G) == len(G)
      explain: >-
        Set each syndrome bit to 0. The last three bits are then sums of the others, which are free. Give each
        free bit in turn the value 1.
    - name: H
      label: Check matrix
      ask: Give the check matrix whose rows are these equations, in order.
      answer: M
      hint: Put a 1 for each bit that an equation has.
      explain: Row $i$ has a 1 at each bit that appears in $s_i$.
    - name: circuits
      label: Circuits
      ask: Draw or describe an encoder and a syndrome circuit made of XOR gates.
      hint: Each check bit and each syndrome bit is one XOR of several inputs.
      written:
        rubric:
          - criterion: The encoder copies the message, and forms each check bit by the right XOR
            points: 1
          - criterion: The syndrome circuit has one XOR for each equation
            points: 1
        answer: >-
          The encoder copies the message to the first {{ dimension(C) }} bits. Its other outputs are XOR
          gates: {{ join([join(["$c_", dimension(C) + i + 1, " = ", total("m", h[:dimension(C)]), "$"]) for i,
          h in enumerate(M)], ", ") }}. The syndrome circuit has one XOR gate for each of the three given
          equations.
      weight: 2
    - name: codewords
      label: Codewords
      weight: 2
      ask: List all the codewords.
      answer: codewords(C)
    - name: capability
      label: Errors detected and corrected
      ask: How many errors can the code always detect, and how many can it always correct?
      answer: '[distance(C) - 1, (distance(C) - 1) // 2]'
      explain: A code of distance $d$ detects $d - 1$ errors, or corrects $\lfloor (d - 1)/2 \rfloor$.
    - name: array
      label: Standard array
      weight: 3
      use: linear.standard-array
      ask: Now take the cosets of the code.
      given:
        q: F
        check: M
        layout: array
      steps: [table]
    - name: s
      label: Syndrome
      ask: Give the syndrome of ${{ r }}$.
      answer: syndrome(H, r)

- slug: invent-a-code
  title: Invent a code that is not perfect
  kind: composed
  topic: linear
  difficulty: easy
  minutes: 12
  keywords: [construct, perfect code, generator matrix, codewords]
  let:
    F: GF(2)
    n: random_integer(5, 8)
    w: random_word(F, n, weight=random_integer(2, 4))
    basis: independent_rows([w] + list(identity(F, n)))[:4]
  wording: >-
    Invent a binary linear code of length {{ n }} that has 16 words, contains ${{ w }}$, and is not perfect.
  parts:
    - name: G
      label: Generator matrix
      ask: Give its generator matrix.
      type: matrices(F, width=n)
      answer: stack(basis)
      accept: len(G) == 4 and rank(G) == 4 and w in code(generator=G) and not is_perfect(code(generator=G))
      hint: How many independent words span 16? Start with the one that is given.
      explain: >-
        A binary code of 16 words has dimension 4, so add three independent words to ${{ w }}$. If one has
        weight 1, the code corrects no errors, and its balls are 16 single words that do not fill the space.
    - name: codewords
      label: Codewords
      weight: 2
      ask: List the words of your code.
      answer: codewords(code(generator=G))

- slug: mds-or-perfect
  title: Is it MDS? Is it perfect?
  kind: composed
  topic: linear
  difficulty: easy
  minutes: 15
  keywords: [MDS, perfect code, rate, codewords, Singleton bound]
  let:
    F: GF(choose(2, 2, 3))
    shape: >-
      choose([4, 3, 2], [6, 3, 3], [6, 3, 3], [7, 4, 3], [5, 2, 3], [7, 3, 4]) if len(F) == 2 else choose([4,
      2, 3], [5, 2, 3], [3, 2, 2])
    G: random_basis(random_code(F, shape[0], shape[1], distance=shape[2]))
    C: code(generator=G)
  wording: A code over ${{ F }}$ has the generator matrix $${{ G }}$$
  parts:
    - name: codewords
      label: Codewords
      weight: 2
      ask: List all the codewords.
      answer: codewords(C)
    - name: rate
      label: Rate
      ask: Give the rate of the code.
      answer: rate(C)
    - name: mds
      label: MDS
      ask: Is the code MDS?
      answer: is_mds(C)
    - name: perfect
      label: Perfect
      ask: Is the code perfect?
      answer: is_perfect(C)

- slug: from-a-check-matrix
  title: From a check matrix to a codeword
  kind: composed
  topic: linear
  difficulty: medium
  minutes: 20
  keywords: [parity check matrix, generator matrix, rate, minimum distance, encoding]
  let:
    F: GF(2)
    n: random_integer(8, 11)
    H: shuffled_columns(random_basis(dual(random_code(F, n, n - 4, distance=choose(2, 3, 3)))))
    C: code(check=H)
  wording: A binary code has the check matrix $${{ H }}$$
  parts:
    - name: rate
      label: Rate
      ask: Give the rate of the code.
      answer: rate(C)
    - name: d
      label: Minimum distance
      ask: Find the minimum distance $d$.
      answer: distance(C)
    - name: G
      label: Generator matrix
      weight: 2
      ask: Give a generator matrix of the code.
      answer: null_space(H)
      accept: code(generator=G) == C and rank(G) == len(G)
    - name: m
      label: Your message
      weight: 0.25
      ask: Choose a message with at least two ones.
      answer: word(F, [1, 1], n - 4)
      accept: len(m) == n - 4 and weight(m) > 1
      hint: A message has one bit for each word of the basis.
      explain: Any word of $k = {{ n - 4 }}$ bits with two or more ones will do.
    - name: c
      label: Its codeword
      ask: Encode it with your generator matrix.
      answer: encode(G, m)

- slug: information-set-and-table
  title: An information set and a syndrome table
  kind: composed
  topic: linear
  difficulty: medium
  minutes: 25
  keywords: [information set, syndrome table, coset leader]
  let:
    F: GF(2)
    n: random_integer(8, 10)
    H: shuffled_columns(random_basis(dual(random_code(F, n, n - 4, distance=3))))
    C: code(check=H)
  wording: A binary code has the check matrix $${{ H }}$$
  parts:
    - name: information
      label: Information set
      ask: 'Give an information set: as few positions as possible whose bits decide the codeword.'
      answer: '{i for i in places(n) if i not in pivots(H)}'
      accept: >-
        len(information) == dimension(C) and rank(restrict(generator_matrix(C), information)) == dimension(C)
      hint: The checks must be able to solve for all the other positions.
      explain: >-
        The positions ${{ pivots(H) }}$ of $H$ are independent, so the checks fix those bits once the other {{
        n - 4 }} are chosen.
    - name: cosets
      label: Syndrome table
      weight: 3
      use: linear.standard-array
      ask: Now take the cosets of the code.
      given:
        q: F
        check: H
        layout: syndromes
      steps: [table]

- slug: make-it-linear
  title: Complete a code to a linear one
  kind: composed
  topic: linear
  difficulty: easy
  minutes: 6
  keywords: [linear code, span, closure, subspace]
  let:
    F: GF(2)
    W: sample(random_code(F, choose(4, 5), choose(2, 3, 3)), choose(3, 4, 4))
    C: code(words=W)
  wording: A binary code has the words ${{ W }}$.
  parts:
    - name: linear
      label: Linearity
      ask: Is it linear?
      answer: is_linear(C)
    - name: span
      label: The linear code
      weight: 2
      ask: List the words of the smallest linear code that contains it.
      answer: codewords(code(generator=W))
      hint: Add the zero word and every sum of the words, until nothing new appears.

- slug: decode-by-cosets
  title: From a check matrix to a message, by cosets
  kind: composed
  topic: linear
  difficulty: medium
  minutes: 30
  keywords: [coset, coset leader, check matrix, Hamming bound, message]
  let:
    F: GF(2)
    shape: choose([7, 3, 3], [7, 3, 4], [6, 3, 3], [8, 2, 5])
    H: random_basis(dual(random_code(F, shape[0], shape[1], distance=shape[2])))
    C: code(check=H)
    r: random_codeword(C) + random_word(F, length(C), weight=1)
  require:
    - weight(r) > 1
  wording: A binary code has the check matrix $${{ H }}$$
  parts:
    - name: size
      label: Length and dimension
      ask: Give its length $n$ and dimension $k$.
      answer: '[length(H), length(H) - rank(H)]'
      explain: The length is the number of positions, and $k$ is $n$ less the rank of $H$.
    - name: G
      label: Generator matrix
      weight: 2
      ask: Give a generator matrix of the code.
      answer: null_space(H)
      accept: code(generator=G) == C and rank(G) == len(G)
    - name: codewords
      label: Codewords
      weight: 2
      ask: List all the codewords.
      answer: codewords(code(generator=G))
    - name: d
      label: Minimum distance
      ask: Find the minimum distance $d$.
      answer: min(weight(c) for c in codewords if weight(c) > 0)
      hint: In a linear code, it is the least weight of a non-zero word.
      explain: >-
        In a linear code, it is the least weight of a non-zero codeword. The weights are {{ [weight(c) for c
        in codewords] }}.
    - name: t
      label: Errors corrected
      ask: How many errors does the code always correct?
      answer: (d - 1) // 2
      hint: The balls of radius $t$ around the codewords must not meet.
      explain: The balls of radius $t$ stay apart while $2t + 1 \le d$, and $d = {{ d }}$.
      mistakes:
        - answer: d - 1
          say: That many errors can be detected. Correcting needs more room.
    - name: coset
      label: Coset
      ask: The word ${{ r }}$ is received. List its coset.
      answer: '{r + c for c in codewords}'
      hint: Add the received word to each codeword.
      explain: Add ${{ r }}$ to each codeword.
    - name: c
      label: Decoded word
      ask: Decode it.
      answer: 'r - min(coset, key=lambda e: weight(e))'
      hint: The likeliest error is the lightest word of the coset.
      explain: The lightest word of the coset is ${{ r - c }}$. Take it from ${{ r }}$.
    - name: message
      label: Message
      ask: Which message does your generator matrix encode as that word?
      answer: message_of(G, c)
    - name: bound
      label: The Hamming bound
      ask: >-
        Give the two sides of the Hamming bound for this code: the number of words within $t$ of a codeword,
        and then the number of all words.
      answer: '[2^size[1] * ball_size(2, size[0], t), 2^size[0]]'
      explain: >-
        Each of the $2^k$ codewords has a ball of its own. The first number is the smaller, so the bound holds
        and the code is not perfect.
