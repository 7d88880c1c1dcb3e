- slug: errors-from-syndromes
  title: Errors from their syndromes
  kind: composed
  topic: reed-solomon
  difficulty: hard
  minutes: 35
  keywords: [syndromes, error locator, Vandermonde, BCH over a prime field, double error]
  notation: {vectors: rows, positions: from-1}
  let:
    p: choose(7, 11, 11, 13)
    F: GF(p)
    X: word(F, range(1, p))
    S: '[vandermonde(X, 4) * random_word(F, p - 1, weight=w) for w in shuffled([1, 2, 2])]'
  require:
    - len(set(S)) == 3
  wording: >-
    A code of length {{ p - 1 }} over ${{ F }}$ has the syndromes $S_i = \sum_j e_j j^i$ for $i = 0, 1, 2, 3$,
    where $j$ runs from 1 to {{ p - 1 }}. In each case, give the error $e$ of weight at most 2.
  parts:
    - name: e1
      label: First error
      ask: The syndromes are ${{ list(S[0]) }}$.
      answer: error_with_syndromes(X, S[0])
    - name: e2
      label: Second error
      ask: The syndromes are ${{ list(S[1]) }}$.
      answer: error_with_syndromes(X, S[1])
    - name: e3
      label: Third error
      ask: The syndromes are ${{ list(S[2]) }}$.
      answer: error_with_syndromes(X, S[2])

- slug: mds-code-on-chosen-points
  title: An MDS code over a prime field
  kind: composed
  topic: reed-solomon
  difficulty: hard
  minutes: 50
  keywords: [MDS, Vandermonde, generalised Reed-Solomon, double error, decoding failure]
  same_answer: [mds, c3]
  notation: {vectors: rows, positions: from-1}
  let:
    p: choose(11, 13)
    F: GF(p)
    X: word(F, sorted(sample(range(1, p), 6)))
    V: vandermonde(X, 4)
    C: code(check=V)
    R: '[random_codeword(C) + random_word(F, 6, weight=w) for w in [2, 1]]'
    far: random_word(F, 6)
    S: V * far
  require:
    - decode(C, far) == undecodable
  wording: >-
    A code over ${{ F }}$ has a check matrix $H$ whose column $j$ is $(1, a_j, a_j^2, a_j^3)$, where the $a_j$
    are ${{ list(X) }}$.
  parts:
    - name: H
      label: Check matrix
      ask: Write out $H$.
      answer: vandermonde(X, 4)
      hint: Multiply each row by the $a_j$ to get the next.
      explain: Start with a row of ones. Multiply each entry by its $a_j$, modulo {{ p }}, to get the row below.
    - name: parameters
      label: Parameters
      ask: Give the dimension $k$, the minimum distance $d$ and the number of codewords $M$.
      answer: '[6 - 4, 4 + 1, p^2]'
      hint: Any four columns form a Vandermonde matrix.
      explain: >-
        Any four columns form a Vandermonde matrix, so they are independent. Hence $H$ has rank 4, $k = 2$ and
        $M = {{ p }}^2$. Any five columns are dependent, so $d = 5$.
    - name: mds
      label: MDS
      weight: 0.5
      ask: Is the code MDS?
      answer: parameters[1] == 6 - parameters[0] + 1
      hint: Compare $d$ with $n - k + 1$.
      explain: It is MDS when $d = n - k + 1$.
    - name: c1
      label: First word
      weight: 2
      ask: Decode ${{ R[0] }}$.
      answer: R[0] - error_with_syndromes(X, syndrome(V, R[0]))
    - name: c2
      label: Second word
      weight: 2
      ask: Decode ${{ R[1] }}$.
      answer: R[1] - error_with_syndromes(X, syndrome(V, R[1]))
    - name: c3
      label: Third word
      ask: Decode ${{ far }}$, or answer undecodable if it has more than two errors.
      type: word_type(F, length=6)
      answer: far - error_with_syndromes(X, syndrome(V, far))
    - name: why
      label: The third word's errors
      ask: Justify your answer for the third word.
      hint: >-
        If there are at most two errors, their $a_j$ are roots of $(S_1^2 - S_0 S_2) x^2 + (S_0 S_3 - S_1 S_2)
        x + (S_2^2 - S_1 S_3)$.
      written:
        rubric:
          - criterion: Computes the syndromes, and rules out a single error
            points: 1
          - criterion: Shows that the equation for two errors does not have two of the a_j as roots
            points: 2
        answer: >-
          The syndromes are ${{ list(S) }}$. One error would make each a fixed $a_j$ times the one before, and
          they are not so. Two errors would be at two different $a_j$ that are roots of $(S_1^2 - S_0 S_2) x^2
          + (S_0 S_3 - S_1 S_2) x + (S_2^2 - S_1 S_3)$, with a non-zero first coefficient. Here that is ${{
          poly(F, [S[2]^2 - S[1] * S[3], S[0] * S[3] - S[1] * S[2], S[1]^2 - S[0] * S[2]]) }}$, whose values
          at the $a_j$ are ${{ [(S[1]^2 - S[0] * S[2]) * a^2 + (S[0] * S[3] - S[1] * S[2]) * a + S[2]^2 - S[1]
          * S[3] for a in X] }}$. So there are at least three errors.
      weight: 3

- slug: evaluation-code-generator
  title: A generator matrix of an evaluation code
  kind: composed
  topic: reed-solomon
  difficulty: easy
  minutes: 10
  keywords: [Reed-Solomon, evaluation code, Vandermonde, generator matrix]
  let:
    p: choose(5, 7, 11, 13)
    F: GF(p)
    k: random_integer(3, min(p - 1, 5))
    X: word(F, range(choose(0, 1), p))
  wording: >-
    A Reed–Solomon code over ${{ F }}$ holds the values of the polynomials of degree below {{ k }} at the
    points ${{ list(X) }}$.
  parts:
    - name: G
      label: Generator matrix
      ask: Give any generator matrix.
      answer: vandermonde(X, k)
      accept: code(generator=G) == evaluation_code(X, k) and rank(G) == len(G)
      hint: Evaluate a basis of the polynomials.
      explain: >-
        The polynomials $1, x, \dots, x^{{{ k - 1 }}}$ are a basis, and evaluation is linear. So their words
        are a basis of the code.

- slug: gao-decoding
  title: Decode by Gao's algorithm
  kind: composed
  topic: reed-solomon
  difficulty: hard
  minutes: 45
  keywords: [Gao, Euclid, interpolation, evaluation code, Reed-Solomon]
  let:
    p: choose(7, 7, 11)
    F: GF(p)
    k: 3 if p == 7 else 4
    X: word(F, range(p))
    r: evaluate(random_integer(1, p - 1) * random_poly(F, k - 1), X) + random_word(F, p, weight=(p - k) // 2)
  wording: >-
    A polynomial over ${{ F }}$ of degree below {{ k }} is sent as its values at $0, 1, \dots, {{ p - 1 }}$.
    The word ${{ r }}$ is received. Decode it by Gao's algorithm.
  parts:
    - name: through
      label: Interpolation
      weight: 2
      ask: Give the polynomial of degree below {{ p }} that takes the received values.
      answer: interpolate(X, r)
      explain: >-
        Over the whole field, $1 - (x - a)^{{{ p - 1 }}}$ is 1 at $a$ and 0 elsewhere. Adding these up, the
        constant term is $r_0$, and the coefficient of $x^j$ is $-\sum_a r_a a^{{{ p - 1 }} - j}$ for $j \ge
        1$, with $0^0 = 1$.
    - name: locator
      label: Error locator
      weight: 3
      ask: >-
        Run Euclid's algorithm on $x^{{{ p }}} - x$ and that polynomial, until a remainder has degree below {{
        (p + k + 1) // 2 }}. Give the multiplier of that polynomial in the last remainder, up to a constant.
      answer: gao_locator(X, k, evaluate(through, X))
      accept: monic(locator) == gao_locator(X, k, r)
    - name: message
      label: Message
      weight: 2
      ask: Give the polynomial that was sent.
      answer: gao_decode(X, k, evaluate(through, X))
    - name: c
      label: Codeword
      ask: Give the codeword.
      answer: evaluate(message, X)
      explain: Evaluate ${{ message }}$ at each point.

- slug: systematic-evaluation-basis
  title: A basis that makes a Reed–Solomon code systematic
  kind: composed
  topic: reed-solomon
  difficulty: medium
  minutes: 20
  keywords: [Lagrange interpolation, systematic generator, evaluation code]
  let:
    p: choose(7, 11, 13)
    F: GF(p)
    X: word(F, sorted(sample(range(p), 3)))
  wording: >-
    A Reed–Solomon code holds the values of the polynomials of degree below $k$ at different points $a_1,
    \dots, a_n$ of a field.
  parts:
    - name: basis
      label: The basis
      ask: >-
        Find a basis of these polynomials whose codewords form a generator matrix that starts with the
        identity, and prove that it does.
      hint: You need a polynomial that is 1 at one of the first $k$ points, and 0 at the others.
      written:
        rubric:
          - criterion: Gives the Lagrange polynomials on the first k points
            points: 2
          - criterion: Checks their degree and their values
            points: 1
          - criterion: Concludes that they are a basis, and that the matrix is systematic
            points: 1
        answer: >-
          For $i \le k$, let $L_i(x) = \prod (x - a_j)/(a_i - a_j)$, over the $j \le k$ other than $i$. It has
          degree $k - 1$, is 1 at $a_i$, and is 0 at the other $a_j$ with $j \le k$. So the first $k$ places
          of these codewords form the identity. That makes the $k$ polynomials independent, and so a basis.
      weight: 4
    - name: example
      label: An example
      weight: 2
      ask: >-
        Over ${{ F }}$ with $k = 3$, the first three points are ${{ list(X) }}$. Give the first polynomial of
        the basis.
      type: polynomials(F)
      answer: interpolate(X, word(F, [1, 0, 0]))
      explain: >-
        It is $(x - {{ X[1] }})(x - {{ X[2] }})$, divided by that product's value at ${{ X[0] }}$, which is
        ${{ (X[0] - X[1]) * (X[0] - X[2]) }}$.

- slug: reed-solomon-hidden-modulus
  title: A Reed–Solomon code whose field you must identify
  kind: composed
  topic: reed-solomon
  difficulty: hard
  minutes: 50
  keywords: [Reed-Solomon, modulus, Euclid, Sugiyama, key equation, GF(8)]
  same_answer: [shape]
  notation: {elements: power}
  power_table: no
  let:
    B: GF(2)
    F: GF(8, random_irreducible(B, 3))
    a: alpha(F)
    pair: '[poly(B, w) for w in sample([w for w in all_words(B, 3) if w[2] == 1], 2)]'
    result: pair[0] * pair[1] % modulus(F)
    r: random_codeword(cyclic_code(7, rs_generator(a, 5))) + random_word(F, 7, weight=2)
  require:
    - sum(1 for f in irreducibles(B, 3) if pair[0] * pair[1] % f == result) == 1
  wording: >-
    In ${{ F }}$, the identity $({{ pair[0] }})({{ pair[1] }}) = {{ result }}$ holds when $x$ is the primitive
    element ${{ a }}$. A Reed–Solomon code for two errors has the roots ${{ [a^j for j in range(1, 5)] }}$.
  parts:
    - name: shape
      label: Length and rate
      ask: Give the code's length and its rate.
      answer: '[7, (7 - 4) / 7]'
      hint: There is a place for each non-zero element, and a check symbol for each root.
      explain: The length is $8 - 1$. Four roots take four check symbols, which leaves $k = 3$.
    - name: f
      label: Modulus
      ask: Which binary cubic has ${{ a }}$ as a root?
      answer: modulus(F)
      hint: Multiply out the given identity, and try both primitive cubics.
      explain: >-
        The identity says that ${{ a }}$ is a root of ${{ pair[0] * pair[1] + result }}$. Of the two primitive
        cubics, only this one divides that.
    - name: g
      label: Generator
      weight: 2
      ask: Give the generator polynomial, multiplied out.
      answer: rs_generator(a, 5)
    - name: fix
      label: Decoding
      use: rs.decode
      ask: The word $r(x) = {{ poly(F, r) }}$ is received. Decode it by Euclid's algorithm.
      given:
        q: F
        t: 2
        received: r
        length: 7
        method: euclid
      steps: [syndromes, quotients, locator, evaluator, positions, values, codeword]

- slug: reed-solomon-erasures-by-hand
  title: A short-redundancy Reed–Solomon code, with erasures
  kind: composed
  topic: reed-solomon
  difficulty: medium
  minutes: 30
  keywords: [Reed-Solomon, erasures, systematic encoding, generator polynomial]
  let:
    F: random_field(16)
    a: alpha(F)
    checks: choose(2, 2, 3, 4)
    C: cyclic_code(15, rs_generator(a, checks + 1))
    m: indicator(F, 15 - checks, [random_integer(1, 4)])
    sent: random_item(powers(a)) * shift(word(F, rs_generator(a, checks + 1), 15), random_integer(0, 6))
    erased: sorted(sample(support(sent), 2))
    r: word(F, [0 * a if i in erased else sent[i] for i in range(15)])
  wording: >-
    Let ${{ a }}$ be a root of ${{ modulus(F) }}$ in ${{ F }}$. The $(15, {{ 15 - checks }})$ Reed–Solomon
    code has the roots ${{ [a^j for j in range(1, checks + 1)] }}$.
  parts:
    - name: g
      label: Generator
      weight: 2
      ask: Give its generator polynomial, multiplied out.
      answer: rs_generator(a, checks + 1)
    - name: capability
      label: Errors and erasures
      ask: How many errors can it correct? How many erasures can it fill, if there are no errors?
      answer: '[checks // 2, checks]'
      hint: An error costs two check symbols, and an erasure one.
      explain: >-
        The distance is $n - k + 1 = {{ checks + 1 }}$, and the code mends $e$ errors and $f$ erasures when
        $2e + f < d$.
    - name: c
      label: Encoding
      weight: 2
      ask: Encode $m(x) = {{ poly(F, m) }}$ systematically, with the message in the high degrees.
      answer: cyclic_encode(g, m)
    - name: filled
      label: Erased symbols
      weight: 2
      ask: >-
        A codeword's coefficients of $x^{{{ integer(erased[0]) }}}$ and $x^{{{ integer(erased[1]) }}}$ are
        erased. Its other terms are ${{ poly(F, r) }}$. Give the two erased symbols, in that order.
      answer: '[fill_erasures(C, r, erased)[i] for i in erased]'
      explain: >-
        Call them $u$ and $v$. The codeword is zero at ${{ a }}$ and at ${{ a^2 }}$, so $({{ a^erased[0] }}) u
        + ({{ a^erased[1] }}) v = {{ poly(F, r)(a) }}$ and $({{ a^(2 * erased[0]) }}) u + ({{ a^(2 *
        erased[1]) }}) v = {{ poly(F, r)(a^2) }}$. Solve these two equations.

- slug: reed-solomon-generator-matrix
  title: A Reed–Solomon code's polynomial and matrix
  kind: composed
  topic: reed-solomon
  difficulty: medium
  minutes: 30
  keywords: [Reed-Solomon, generator polynomial, generator matrix]
  let:
    F: random_field(16)
    a: alpha(F)
    d: choose(5, 6, 7, 7)
    start: choose(0, 1, 1, 2)
  wording: >-
    Let ${{ a }}$ be a root of ${{ modulus(F) }}$ in ${{ F }}$. A Reed–Solomon code of length 15 and distance
    {{ d }} has as its roots consecutive powers of ${{ a }}$, from the power {{ start }}.
  parts:
    - name: g
      label: Generator polynomial
      weight: 3
      ask: Give its generator polynomial, multiplied out.
      answer: rs_generator(a, d, start)
    - name: G
      label: Generator matrix
      weight: 2
      ask: Give a generator matrix.
      answer: shift_matrix(g, 15)
      accept: code(generator=G) == cyclic_code(15, rs_generator(a, d, start)) and rank(G) == len(G)

- slug: reed-solomon-one-error
  title: One error in a long Reed–Solomon word
  kind: composed
  topic: reed-solomon
  difficulty: medium
  minutes: 25
  keywords: [Reed-Solomon, single error, syndromes, Horner]
  let:
    F: random_field(16)
    a: alpha(F)
    r: random_codeword(cyclic_code(15, rs_generator(a, 7))) + random_word(F, 15, weight=1)
  wording: >-
    Let ${{ a }}$ be a root of ${{ modulus(F) }}$ in ${{ F }}$. A word of the Reed–Solomon code of length 15,
    whose roots are the powers 1 to 6 of ${{ a }}$, is received with exactly one error: ${{ poly(F, r) }}$.
  parts:
    - name: S
      label: Syndromes
      weight: 3
      ask: Two syndromes are enough. Give $S_1$ and $S_2$, the word's values at ${{ a }}$ and at ${{ a^2 }}$.
      type: list_of(elements_type(F), length=2)
      answer: syndromes(r, a, 2)
    - name: place
      label: Position
      ask: Give the position of the error.
      answer: position(exponent(S[1] / S[0]), 15)
      hint: An error $e$ at the locator $X$ has $S_1 = eX$ and $S_2 = eX^2$.
      explain: >-
        An error $e$ at the locator $X$ has $S_j = eX^j$. So $X = S_2 / S_1 = {{ S[1] / S[0] }}$, and the
        error is in the term of degree {{ integer(place) }}.
    - name: value
      label: Error value
      ask: Give the value of the error.
      answer: S[0] / a^place
      hint: Divide $S_1$ by the locator.
      explain: The value is $S_1 / X$.
    - name: c
      label: Codeword
      ask: Give the codeword.
      answer: r - value * indicator(F, 15, [place])
      hint: Take the error from that one symbol.
      explain: The symbol ${{ r[place] }}$ becomes ${{ r[place] - value }}$, and the others stay.

- slug: vandermonde-code-in-full
  title: A double-error code over a prime field, in full
  kind: composed
  topic: reed-solomon
  difficulty: hard
  minutes: 55
  keywords: [Vandermonde, MDS, erasures, double error, standard form]
  same_answer: [parameters, G]
  notation: {vectors: rows, positions: from-1}
  let:
    F: GF(7)
    H: vandermonde(word(F, range(1, 7)), 4)
    C: code(check=H)
    R: '[random_codeword(C) + random_word(F, 6, weight=w) for w in [2, 1]]'
    start: random_word(F, 2, weight=2)
  require:
    - weight(R[0]) > 2 and weight(R[1]) > 2
  wording: 'A code over ${{ F }}$ has the check rows $(1^j, 2^j, \dots, 6^j)$ for $j = 0, 1, 2, 3$: $${{ H }}$$'
  parts:
    - name: parameters
      label: Parameters
      ask: Give its $n$, $k$ and $d$.
      answer: '[6, 6 - 4, 4 + 1]'
      hint: Any four columns form a Vandermonde matrix.
      explain: >-
        Any four columns form a Vandermonde matrix, so they are independent, and any five are dependent. So
        $H$ has rank 4, and $d = 5$.
    - name: two
      label: Two errors
      use: vandermonde.decode
      ask: Correct the word $r = {{ R[0] }}$.
      given:
        q: F
        n: 6
        t: 2
        received: R[0]
      steps: [syndromes, locator, evaluator, positions, values, codeword]
    - name: whole
      label: Completion
      weight: 2
      ask: Complete {{ with_erasures(word(F, start, 6), range(2, 6)) }} to a codeword.
      answer: fill_erasures(C, word(F, start, 6), range(2, 6))
    - name: G
      label: Standard generator
      weight: 2
      ask: Give the generator matrix in the form $(I \mid A)$.
      answer: rref(null_space(H))
      hint: Complete 10 and 01 to codewords.
      explain: Its rows are the codewords that start 10 and 01. Find any basis of the code, and reduce it.
    - name: one
      label: One error
      weight: 2
      ask: Correct the word ${{ R[1] }}$.
      answer: R[1] - error_with_syndromes(word(F, range(1, 7)), syndrome(H, R[1]))
