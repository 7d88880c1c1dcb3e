- slug: bch-generator-distance-rate
  title: A BCH code's generator, distance and rate
  kind: composed
  topic: bch
  difficulty: medium
  minutes: 20
  keywords: [BCH, generator polynomial, designed distance, rate]
  let:
    m: choose(4, 5)
    F: random_field(2^m)
    a: alpha(F)
    n: len(F) - 1
    t: choose(2, 3)
  require:
    - m == 4 or t == 2
  wording: >-
    Let ${{ a }}$ be a root of ${{ modulus(F) }}$ in ${{ F }}$. The binary BCH code of length {{ n }} for {{ t
    }} errors has the powers 1 to {{ 2 * t }} of ${{ a }}$ among its roots.
  parts:
    - name: g
      label: Generator
      weight: 3
      ask: Give its generator polynomial, multiplied out.
      answer: bch_generator(a, 2 * t + 1)
    - name: d
      label: Minimum distance
      ask: Give its minimum distance.
      answer: 2 * t + 1
      hint: The BCH bound gives a lower limit. Look for a codeword that meets it.
      explain: >-
        The {{ 2 * t }} consecutive roots give $d \ge {{ 2 * t + 1 }}$, by the BCH bound. The codeword ${{
        poly(GF(2), lightest_word(cyclic_code(n, bch_generator(a, 2 * t + 1)))) }}$ has just that weight.
    - name: rate
      label: Rate
      ask: Give its rate.
      answer: (n - degree(g)) / n
      hint: The dimension is $n$ less the degree of the generator.

- slug: find-bch-generators
  title: Find BCH generators, and show their roots
  kind: composed
  topic: bch
  difficulty: hard
  minutes: 30
  keywords: [BCH bound, designed distance, consecutive roots, cyclotomic cosets]
  let:
    F: random_field(16)
    a: alpha(F)
    wanted: '[choose([5, 7], [7, 5], [6, 6]), choose([10, 4], [11, 3], [4, 8])]'
    example: >-
      lambda k, d: first(g for g in divisors(poly(GF(2), "x^15+1"), 15 - k) if designed_distance(g, a) >= d)
    fits: >-
      lambda g, k, d: degree(g) == 15 - k and poly(GF(2), "x^15+1") % g == 0 and designed_distance(g, a) >= d
  polynomial_words: yes
  wording: >-
    Let ${{ a }}$ be a root of ${{ modulus(F) }}$ in ${{ F }}$. A binary cyclic code of length 15 has designed
    distance $\delta$ if its roots include $\delta - 1$ consecutive powers of ${{ a }}$.
  parts:
    - name: g
      label: First generator
      weight: 2
      ask: >-
        Give the generator polynomial of such a $[15, {{ wanted[0][0] }}]$ code with designed distance {{
        wanted[0][1] }}.
      answer: example(wanted[0][0], wanted[0][1])
      accept: fits(g, wanted[0][0], wanted[0][1])
      hint: List the cyclotomic cosets modulo 15, and choose some that hold a long enough run.
      explain: >-
        Choose cyclotomic cosets with {{ 15 - wanted[0][0] }} members in all, that hold a run of {{
        wanted[0][1] - 1 }}. Their minimal polynomials give ${{ factors(g) }}$.
    - name: g_roots
      label: Its roots
      ask: List the exponents of all its roots, from 0 to 14.
      answer: root_exponents(g, a)
    - name: h
      label: Second generator
      weight: 2
      ask: Do the same for a $[15, {{ wanted[1][0] }}]$ code with designed distance {{ wanted[1][1] }}.
      answer: example(wanted[1][0], wanted[1][1])
      accept: fits(h, wanted[1][0], wanted[1][1])
      hint: The run may start at the exponent 0.
      explain: >-
        Choose cyclotomic cosets with {{ 15 - wanted[1][0] }} members in all, that hold a run of {{
        wanted[1][1] - 1 }}. Their minimal polynomials give ${{ factors(h) }}$.
    - name: h_roots
      label: Its roots
      ask: List the exponents of all its roots.
      answer: root_exponents(h, a)

- slug: bch-generator-63
  title: The generator of a BCH code of length 63
  kind: composed
  topic: bch
  difficulty: hard
  minutes: 35
  keywords: [BCH, GF(64), minimal polynomials, generator polynomial]
  let:
    F: random_field(64)
    a: alpha(F)
    t: choose(2, 3, 3, 4)
  wording: >-
    Let ${{ a }}$ be a root of ${{ modulus(F) }}$ in ${{ F }}$. The binary BCH code of length 63 for {{ t }}
    errors has the powers 1 to {{ 2 * t }} of ${{ a }}$ among its roots.
  parts:
    - name: minimal
      label: Minimal polynomials
      weight: 3
      ask: Give the minimal polynomials of the odd ones among those powers, in order.
      answer: '[minimal_polynomial(a^j) for j in range(1, 2 * t, 2)]'
    - name: g
      label: Generator
      weight: 2
      ask: Give the generator polynomial, multiplied out.
      answer: multiply(product(minimal[:-1]), minimal[-1])
      explain: >-
        An even power is a conjugate of a lower one, so the generator is the product of these. {{ "" if t == 2
        else "Multiply them in turn. This is the last product." }}

- slug: bch-from-the-field-up
  title: A single-error BCH code, from the field up
  kind: composed
  topic: bch
  difficulty: medium
  minutes: 35
  keywords: [GF(8), power table, minimal polynomial, Hamming code, encoding, decoding]
  same_answer: [rate]
  power_table: no
  let:
    F: random_field(8)
    a: alpha(F)
    b: a^random_integer(1, 6)
    m: random_word(GF(2), 4)
    r: random_codeword(cyclic_code(7, minimal_polynomial(b))) + random_word(GF(2), 7, weight=1)
  require:
    - weight(m) > 1 and weight(r) > 1
  wording: >-
    Let ${{ a }}$ be a root of ${{ modulus(F) }}$ in ${{ F }}$. The single-error BCH code holds the binary
    words of length 7 that have ${{ b }}$ as a root. It carries its message in the high degrees.
  parts:
    - name: table
      label: Powers
      use: field.power-table
      ask: Start with the field.
      given:
        q: F
      steps: [powers]
    - name: g
      label: Minimal polynomial
      ask: Give the minimal polynomial of ${{ b }}$.
      answer: minimal_polynomial(b)
    - name: rate
      label: Rate
      weight: 0.5
      ask: Give the rate of the code.
      answer: (7 - degree(g)) / 7
      hint: The minimal polynomial generates the code, and the dimension is $n$ less its degree.
    - name: c
      label: Encoding
      weight: 2
      ask: Encode the message ${{ m }}$.
      answer: cyclic_encode(g, m)
    - name: fix
      label: Decoding
      use: bch.decode
      ask: The word $r = {{ r }}$ is received.
      given:
        q: F
        t: 1
        primitive: b
        received: r
      steps: [syndromes, positions, codeword, message]

- slug: bch-on-your-own-element
  title: A BCH code on a primitive element of your own
  kind: composed
  topic: bch
  difficulty: hard
  minutes: 45
  keywords: [primitive element, order, non-primitive modulus, encoding, decoding]
  same_answer: [order, b, g]
  power_table: no
  let:
    F: GF(16, "x^4+x^3+x^2+x+1")
    a: alpha(F)
    m: random_word(GF(2), 11, weight=random_integer(4, 7))
    r: random_word(GF(2), 15, weight=random_integer(6, 9))
  require:
    - all(poly(GF(2), r)(e) != 0 for e in F if is_primitive(e))
  wording: Let ${{ a }}$ be a root of ${{ modulus(F) }}$ in ${{ F }}$.
  parts:
    - name: order
      label: Order of the root
      ask: Show that ${{ a }}$ is not primitive, by giving its order.
      answer: order(a)
    - name: b
      label: A primitive element
      ask: Give a primitive element.
      answer: a + 1
      accept: is_primitive(b)
      hint: An element is primitive unless its cube or its fifth power is 1.
      explain: >-
        The order divides 15. This element has the cube ${{ b^3 }}$ and the fifth power ${{ b^5 }}$. Neither
        is 1, so its order is 15.
    - name: g
      label: Generator
      weight: 2
      ask: >-
        The single-error BCH code holds the binary words of length 15 that have your element as a root. Give
        its generator polynomial.
      answer: minimal_polynomial(b)
    - name: c
      label: Encoding
      weight: 2
      ask: Encode ${{ m }}$, with the message in the high degrees.
      answer: cyclic_encode(g, m)
    - name: fix
      label: Decoding
      use: bch.decode
      ask: The word $r = {{ r }}$ is received. Decode it in your code.
      given:
        q: F
        t: 1
        primitive: b
        received: r
      steps: [syndromes, positions, codeword, message]

- slug: which-divisor-generates
  title: Which divisor generates the code?
  kind: composed
  topic: bch
  difficulty: medium
  minutes: 30
  keywords: [cyclic code, check matrix, roots, divisors, generator polynomial]
  same_answer: [candidates]
  let:
    F: random_field(16)
    a: alpha(F)
    u: a^choose(1, 1, 2, 7, 11)
    v: a^choose(3, 3, 6, 9, 13, 14)
  require:
    - minimal_polynomial(u) != minimal_polynomial(v)
  polynomial_words: yes
  wording: >-
    Let ${{ a }}$ be a root of ${{ modulus(F) }}$ in ${{ F }}$, and put $u = {{ u }}$ and $v = {{ v }}$. A
    binary word of length 15 is a codeword when $\sum c_i u^i = 0$ and $\sum c_i v^i = 0$.
  parts:
    - name: cyclic
      label: It is cyclic
      ask: Show that this code is cyclic.
      hint: Write the checks as values of the polynomial $c(x)$. What does a shift do to it?
      written:
        rubric:
          - criterion: The checks are linear, and say that c(u) = c(v) = 0
            points: 1
          - criterion: The shift is x c(x) modulo x^15 − 1
            points: 1
          - criterion: Uses u^15 = v^15 = 1 to show that the shift passes both checks
            points: 1
        answer: >-
          The checks are linear, and say that $c(u) = c(v) = 0$. The cyclic shift of $c$ is $x c(x) -
          c_{14}(x^{15} - 1)$. Every non-zero element of the field has $u^{15} = 1$, so both terms vanish at
          $u$, and likewise at $v$.
      weight: 3
    - name: candidates
      label: Divisors of degree 8
      weight: 2
      ask: List the binary divisors of $x^{15} - 1$ that have degree 8.
      type: set_of(polynomials(GF(2)))
      answer: divisors(poly(GF(2), "x^15+1"), 8)
    - name: g
      label: The generator
      weight: 2
      ask: Which of them generates the code?
      type: polynomials(GF(2))
      answer: minimal_polynomial(u) * minimal_polynomial(v)
      explain: >-
        The generator is the one with both $u$ and $v$ as roots: the product of their minimal polynomials.
