- slug: encode-both-ways
  title: Encode by product and systematically
  kind: composed
  topic: cyclic
  difficulty: easy
  minutes: 15
  keywords: [CRC, polynomial code, systematic encoding, generator polynomial]
  let:
    F: GF(2)
    g: random_irreducible(F, choose(3, 4), primitive=yes)
    m: random_word(F, random_integer(8, 10))
  require:
    - 3 <= weight(m) <= 5
  wording: A binary polynomial code has the generator $g(x) = {{ g }}$. The message is ${{ m }}$.
  parts:
    - name: product
      label: By product
      ask: Give the codeword $m(x) g(x)$.
      answer: cyclic_encode(g, m, systematic=no)
      hint: Add a shifted copy of $g$ for each 1 in the message.
    - name: systematic
      label: Systematically
      weight: 2
      ask: Give the codeword that holds the message in its high degrees.
      answer: cyclic_encode(g, m)

- slug: polynomial-code-correction
  title: Check and correct a word of a polynomial code
  kind: composed
  topic: cyclic
  difficulty: medium
  minutes: 20
  keywords: [CRC, shortened cyclic code, syndrome polynomial, single error]
  let:
    F: GF(2)
    g: random_irreducible(F, choose(3, 4), primitive=yes)
    n: random_integer(10, 12)
    x: poly(F, "x")
    r: random_codeword(polynomial_code(n, g)) + random_word(F, n, weight=1)
  wording: >-
    A message $m(x)$ is sent as the {{ n }} bits of $m(x) g(x)$, where $g(x) = {{ g }}$. The word ${{ r }}$ is
    received, with at most one error.
  parts:
    - name: s
      label: Remainder
      weight: 2
      ask: 'Check the word: give its remainder modulo $g(x)$.'
      answer: remainder(r, g)
    - name: suspects
      label: Places of the error
      weight: 2
      ask: List every position at which a single error gives that remainder.
      type: set_of(positions_type(n))
      answer: '{i for i in places(n) if x^i % g == s}'
      hint: Work out the powers of $x$ modulo $g$, until they repeat.
      explain: >-
        From $x^0$ up, the powers of $x$ modulo $g$ are ${{ [x^i % g for i in range(2^degree(g) - 1)] }}$, and
        then they repeat. A code longer than that period cannot always tell two places apart.
    - name: c
      label: Corrected word
      ask: Correct the word, taking the error to be at the lowest of those positions.
      answer: r + indicator(F, n, [min(suspects)])
      hint: Flip that one bit.
      explain: Flip the bit at position {{ min(suspects) }}.
    - name: message
      label: Message
      weight: 2
      ask: Give the message.
      answer: cyclic_message(g, c, systematic=no)

- slug: cyclic-code-circuits
  title: Circuits, encoding and checking for a cyclic code
  kind: composed
  topic: cyclic
  difficulty: medium
  minutes: 35
  keywords: [shift register, encoder circuit, syndrome, systematic encoding]
  let:
    F: GF(2)
    g: random_item([d for d in divisors(poly(F, "x^15+1")) if degree(d) in [8, 10] and weight(d) > 3])
    m: random_word(F, 15 - degree(g), weight=3)
    r: choose(random_word(F, 15, weight=5), random_word(F, 15, weight=5), random_codeword(cyclic_code(15, g)))
  require:
    - degree(poly(F, r)) > degree(g)
  wording: A binary $(15, {{ 15 - degree(g) }})$ cyclic code has the generator $g(x) = {{ g }}$.
  parts:
    - name: circuits
      label: Circuits
      ask: Draw or describe shift-register circuits for systematic encoding and for the syndrome.
      hint: Both divide by $g$. They differ in where the input enters.
      written:
        rubric:
          - criterion: A register of n − k cells, with feedback at the terms of g
            points: 1
          - criterion: The encoder takes the message at the high end, and then shifts out the remainder
            points: 1
          - criterion: The syndrome circuit takes the word at the low end
            points: 1
        answer: >-
          The encoder takes the message at the high end, highest degree first, while it also goes to the
          channel. Then the feedback is cut, and the check bits are shifted out. {{ circuit(g) }} The syndrome
          circuit takes all 15 bits at the low end, and is left holding the remainder. {{ circuit(g,
          premultiplied=no) }}
      weight: 3
    - name: c
      label: Codeword
      weight: 2
      ask: Encode $m(x) = {{ poly(F, m) }}$ systematically, with the message in the high degrees.
      answer: cyclic_encode(g, m)
    - name: s
      label: Syndrome
      weight: 2
      ask: Give the syndrome polynomial of $r(x) = {{ poly(F, r) }}$.
      answer: remainder(r, g)
    - name: member
      label: Is it a codeword?
      weight: 0.5
      ask: Is $r(x)$ a codeword?
      answer: s == 0
      hint: Look at the syndrome.
      explain: The codewords are the multiples of $g$, which leave no remainder.

- slug: shift-register-encoder
  title: A shift-register encoder, clock by clock
  kind: composed
  topic: cyclic
  difficulty: medium
  minutes: 20
  keywords: [shift register, LFSR, encoder circuit, systematic encoding, trace]
  let:
    F: GF(2)
    g: random_item([d for d in divisors(poly(F, "x^7+1"), 3)] + [poly(F, "x^4+x+1"), poly(F, "x^4+x^3+1")])
    M: sample([w for w in all_words(F, 4) if weight(w) > 1], 2)
  wording: >-
    This register encodes systematically with $g(x) = {{ g }}$. It starts at zero, and takes the message from
    its highest degree down. Write its contents as a word in which cell $b_i$ is the coefficient of $x^i$. {{
    circuit(g) }}
  parts:
    - name: first_trace
      label: Register for the first message
      weight: 2
      ask: Give the register after each of the four clocks, for the message ${{ M[0] }}$.
      type: word_lists(F, length=degree(g))
      answer: register_states(g, M[0])
    - name: first_word
      label: First codeword
      ask: Give the codeword, with the message in its high degrees.
      answer: beside(first_trace[-1], M[0])
      hint: The register ends up holding the check bits.
      explain: The last contents, ${{ first_trace[-1] }}$, are the check bits in the low degrees.
    - name: second_trace
      label: Register for the second message
      weight: 2
      ask: Do the same for the message ${{ M[1] }}$.
      type: word_lists(F, length=degree(g))
      answer: register_states(g, M[1])
    - name: second_word
      label: Second codeword
      ask: Give its codeword.
      answer: beside(second_trace[-1], M[1])
      hint: The register ends up holding the check bits.
      explain: The last contents, ${{ second_trace[-1] }}$, are the check bits in the low degrees.

- slug: from-factors-to-a-cyclic-code
  title: From the factors of xⁿ − 1 to decoding
  kind: composed
  topic: cyclic
  difficulty: medium
  minutes: 45
  keywords: [factorisation, cyclic codes, check polynomial, generator matrix, decoding]
  let:
    F: GF(2)
    n: choose(7, 9, 9)
    whole: poly(F, "x")^n - 1
    g: random_item(divisors(whole, n - 3))
    C: cyclic_code(n, g)
    m: random_word(F, 3)
    r: random_codeword(C) + random_word(F, n, weight=1)
  require:
    - weight(m) > 1 and weight(r) > 1
  wording: This question is about the binary cyclic codes of length {{ n }}.
  parts:
    - name: factors
      label: Factors
      weight: 2
      ask: Factor $x^{{{ n }}} - 1$ into irreducible polynomials.
      answer: factors(whole)
    - name: generators
      label: The cyclic codes
      weight: 2
      ask: List the generator polynomials of all the cyclic codes, with $1$ and $x^{{{ n }}} - 1$.
      type: set_of(polynomials(F))
      answer: divisors(product(factors))
    - name: h
      label: Check polynomial
      ask: From here on, take the code with $g(x) = {{ g }}$. Give its check polynomial.
      answer: check_polynomial(n, g)
    - name: G
      label: Generator matrix
      ask: Give a generator matrix.
      answer: shift_matrix(g, n)
      accept: code(generator=G) == C and rank(G) == len(G)
    - name: H
      label: Check matrix
      ask: Give a check matrix.
      answer: shift_matrix(reciprocal(h), n)
      accept: code(check=H) == C
      explain: The dual code is generated by $h$ with its coefficients reversed.
    - name: codewords
      label: Codewords
      weight: 2
      ask: List all the codewords.
      answer: codewords(C)
    - name: c
      label: Encoding
      ask: Encode $m(x) = {{ poly(F, m) }}$ as $m(x) g(x)$.
      answer: cyclic_encode(g, m, systematic=no)
      hint: Add a shifted copy of $g$ for each term of the message.
    - name: corrected
      label: Correction
      weight: 2
      ask: Correct the received word ${{ r }}$.
      answer: syndrome_decode(H, r)

- slug: lfsr-sequence
  title: The sequence of a feedback shift register
  kind: composed
  topic: cyclic
  difficulty: easy
  minutes: 12
  keywords: [LFSR, m-sequence, linear recurrence, period]
  let:
    F: GF(2)
    f: random_poly(F, choose(4, 5))
    start: random_word(F, degree(f))
    long: recurrence(f, start, 40)
  require:
    - coefficient(f, 0) == 1 and weight(f) > 2 and weight(start) > 0
  wording: >-
    A binary sequence starts $s_0, \dots, s_{{{ degree(f) - 1 }}} = {{ list(start) }}$, and obeys {{
    join(["$s_{i+", degree(f), "} = ", join([join(["s_{i+", j, "}"]) if j > 0 else "s_i" for j in
    range(degree(f)) if coefficient(f, j) == 1], " + "), "$"]) }}.
  parts:
    - name: terms
      label: First terms
      weight: 2
      ask: Give its first 12 terms.
      answer: recurrence(f, start, 12)
      explain: Each new term is the sum of the earlier ones that the rule names.
    - name: period
      label: Period
      weight: 2
      ask: Give its period.
      answer: first(i for i in range(1, 33) if long[i:i + degree(f)] == start)
      hint: Go on until the register holds its starting bits again.
      explain: The sequence runs ${{ long[:period + degree(f)] }}$, where the starting bits first come back.
    - name: maximal
      label: Maximal length
      ask: Is it a sequence of maximal length?
      answer: period == 2^degree(f) - 1
      hint: How many non-zero states does the register have?
      explain: The register has {{ 2^degree(f) - 1 }} non-zero states, and a maximal sequence visits them all.
