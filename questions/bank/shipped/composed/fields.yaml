- slug: field-tables
  title: Build a field, and its sum and product tables
  kind: composed
  topic: fields
  difficulty: medium
  minutes: 35
  keywords: [GF(16), addition table, multiplication table, power table, Cayley table]
  power_table: no
  let:
    F: GF(16, random_irreducible(GF(2), 4, primitive=yes))
    a: alpha(F)
    down: sorted(sample(powers(a)[1:], 4))
    across: sorted(sample(powers(a)[1:], 4))
    form: 'lambda e: poly(GF(2), coordinates(e))'
    written: 'lambda elements: [form(e) for e in elements]'
  wording: >-
    Build ${{ F }}$ as the binary polynomials in $x$ modulo ${{ modulus(F) }}$. Write each element as a
    polynomial of degree below 4.
  parts:
    - name: powers
      label: Powers
      weight: 3
      ask: Give $x^0, x^1, \dots, x^{14}$.
      answer: '[form(a^i) for i in range(15)]'
      hint: Multiply by $x$ each time, and use the modulus to replace $x^4$.
      explain: >-
        Each power is the one before, shifted up by one degree. Where that gives $x^4$, add ${{ form(a^4) }}$
        in its place.
    - name: sums
      label: Sum table
      weight: 2
      ask: >-
        Give the part of the sum table with the rows ${{ written(down) }}$ and the columns ${{ written(across)
        }}$, a row to a line.
      answer: '[[form(u + v) for v in across] for u in down]'
      hint: Add the coefficients modulo 2.
      explain: Add the polynomials. A term that is in both cancels.
    - name: products
      label: Product table
      weight: 3
      ask: Give the same part of the product table.
      answer: '[[powers[(exponent(u) + exponent(v)) % 15] for v in across] for u in down]'
      hint: Write both elements as powers, and add the exponents modulo 15.
      explain: >-
        The rows have the exponents {{ [exponent(u) for u in down] }}, and the columns {{ [exponent(v) for v
        in across] }}. Add them modulo 15, and look up each power.

- slug: choose-a-primitive-polynomial
  title: Choose a primitive polynomial, and list its powers
  kind: composed
  topic: fields
  difficulty: hard
  minutes: 40
  keywords: [primitive polynomial, power table, GF(64), log table]
  let:
    F: GF(2)
    m: choose(5, 6)
    taken: random_irreducible(F, m, primitive=yes)
    x: poly(F, "x")
  wording: The polynomial ${{ taken }}$ is primitive over ${{ F }}$.
  parts:
    - name: f
      label: Your polynomial
      weight: 2
      ask: Give another primitive polynomial of degree {{ m }}.
      answer: reciprocal(taken)
      accept: degree(f) == m and f != taken and is_primitive(f)
      hint: If an element is primitive, so is its inverse.
      explain: >-
        The inverse of a primitive element is primitive, and is a root of the polynomial with the coefficients
        reversed.
    - name: table
      label: Its powers
      weight: 4
      ask: >-
        Let $x$ be a root of your polynomial. Give $x^{{{ m }}}$ to $x^{{{ 2^m - 2 }}}$, each as a polynomial
        of degree below {{ m }}.
      answer: '[x^i % f for i in range(m, 2^m - 1)]'
      hint: Multiply by $x$ each time, and use your polynomial to replace the top power.
      explain: >-
        Each power is the one before, shifted up by one degree. Where that gives $x^{{{ m }}}$, add ${{
        table[0] }}$ in its place.

- slug: minimal-polynomial-in-your-field
  title: A minimal polynomial in a field of your choice
  kind: composed
  topic: fields
  difficulty: hard
  minutes: 25
  keywords: [minimal polynomial, primitive polynomial, conjugates, GF(64)]
  let:
    F: GF(2)
    m: choose(5, 6)
    taken: random_irreducible(F, m, primitive=yes)
    j: choose(3, 5, 7)
  wording: The polynomial ${{ taken }}$ is primitive over ${{ F }}$.
  parts:
    - name: f
      label: Your polynomial
      ask: Give another primitive polynomial of degree {{ m }}.
      answer: reciprocal(taken)
      accept: degree(f) == m and f != taken and is_primitive(f)
      hint: If an element is primitive, so is its inverse.
      explain: >-
        The inverse of a primitive element is primitive, and is a root of the polynomial with the coefficients
        reversed.
    - name: minimal
      label: Minimal polynomial
      weight: 3
      ask: Give the minimal polynomial of the power {{ j }} of a root of your polynomial.
      answer: minimal_polynomial(alpha(GF(2^m, f))^j)
