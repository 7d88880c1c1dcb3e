- slug: power-table-gf8
  title: A table of powers for GF(8)
  kind: field.power-table
  difficulty: easy
  options: {q: 8}
  few_variants: There is one problem for each modulus, and the field has only a few.

- slug: power-table-gf16
  title: A table of powers for GF(16)
  kind: field.power-table
  difficulty: medium
  options: {q: 16}
  few_variants: There is one problem for each modulus, and the field has only a few.

- slug: power-table-gf9
  title: A table of powers for GF(9)
  kind: field.power-table
  difficulty: medium
  options: {q: 9, modulus: [x^2+x+2, x^2+2x+2]}
  few_variants: There is one problem for each modulus, and the field has only a few.

- slug: power-table-gf25
  title: The order of the root in GF(25)
  kind: field.power-table
  difficulty: hard
  options: {q: 25, modulus: [x^2+2, x^2+3, x^2+2x+4, x^2+3x+4, x^2+x+1, x^2+4x+1]}
  steps: {powers: 4, order: 1}
  few_variants: There is one problem for each modulus, and the field has only a few.

- slug: primitive-element-gf16
  title: A primitive element of GF(16)
  kind: field.primitive-element
  difficulty: medium
  options: {q: 16}
  few_variants: Only one modulus of GF(16) has a root that is not primitive.

- slug: primitive-element-gf25
  title: A primitive element of GF(25)
  kind: field.primitive-element
  difficulty: hard
  options: {q: 25}
  few_variants: There is one problem for each modulus, and the field has only a few.

- slug: primitive-root
  title: A primitive root modulo a prime
  kind: field.primitive-element
  difficulty: easy
  options: {q: [17, 23, 31, 41, 43, 47, 71, 73, 79, 89, 97]}
  steps: {element: 1}

- slug: minimal-polynomial-gf8
  title: A minimal polynomial in GF(8)
  kind: field.minimal-polynomial
  difficulty: easy
  options: {q: 8, modulus: any}
  few_variants: GF(8) has only two moduli, and three such elements for each.

- slug: minimal-polynomial-gf16
  title: A minimal polynomial in GF(16)
  kind: field.minimal-polynomial
  difficulty: medium
  options: {q: 16, modulus: any}

- slug: minimal-polynomial-gf27
  title: A minimal polynomial in GF(27)
  kind: field.minimal-polynomial
  difficulty: hard
  options: {q: 27, modulus: any}

- slug: minimal-polynomial-over-gf4
  title: A minimal polynomial over GF(4)
  kind: field.minimal-polynomial
  difficulty: hard
  options: {q: 16, modulus: any, subfield: 4}

- slug: multiply-gf16
  title: Multiply in GF(16)
  kind: field.multiply
  difficulty: easy
  options: {q: 16, modulus: any}

- slug: multiply-gf27
  title: Multiply in GF(27)
  kind: field.multiply
  difficulty: medium
  options: {q: 27, modulus: any}

- slug: multiply-bytes
  title: Multiply two bytes in the field of AES
  kind: field.multiply
  difficulty: hard
  options: {q: 256, modulus: x^8+x^4+x^3+x+1}
  notation: {elements: hex}

- slug: multiplier-gf8
  title: A multiplier for GF(8)
  kind: field.multiplier
  difficulty: easy
  options: {q: 8}
  few_variants: There is one problem for each modulus, and the field has only a few.

- slug: multiplier-gf16
  title: A multiplier for GF(16)
  kind: field.multiplier
  difficulty: medium
  options: {q: 16, modulus: [x^4+x+1, x^4+x^3+1, x^4+x^3+x^2+x+1]}
  few_variants: There is one problem for each modulus, and the field has only a few.

- slug: multiplier-gf27
  title: A multiplier for GF(27)
  kind: field.multiplier
  difficulty: hard
  options: {q: 27}
  few_variants: There is one problem for each modulus, and the field has only a few.

- slug: inverse-prime
  title: An inverse modulo a prime
  kind: field.inverse
  difficulty: easy
  options: {q: [101, 103, 107, 109, 113]}

- slug: inverse-gf16
  title: An inverse in GF(16)
  kind: field.inverse
  difficulty: medium
  options: {q: 16, modulus: any}

- slug: inverse-gf27
  title: An inverse in GF(27)
  kind: field.inverse
  difficulty: hard
  options: {q: 27, modulus: any}

- slug: inverse-bytes
  title: Invert a byte in the field of AES
  kind: field.inverse
  difficulty: hard
  options: {q: 256, modulus: x^8+x^4+x^3+x+1}
  notation: {elements: hex}

- slug: square-root-gf32
  title: A square root in GF(32)
  kind: field.root
  difficulty: easy
  options: {q: 32, degree: 2}

- slug: root-gf256
  title: A root in GF(256)
  kind: field.root
  difficulty: medium
  options: {q: 256, degree: [4, 7, 8]}
  notation: {elements: power}
  power_table: no

- slug: root-not-unique
  title: One of several roots in GF(81)
  kind: field.root
  difficulty: hard
  options: {q: 81, degree: [6, 12, 14]}
  notation: {elements: power}
  power_table: no

- slug: subfield-gf16
  title: GF(4) inside GF(16)
  kind: field.subfield
  difficulty: easy
  options: {q: 16, size: 4}
  few_variants: There is one problem for each modulus, and the field has only a few.

- slug: subfield-gf64
  title: GF(8) inside GF(64)
  kind: field.subfield
  difficulty: medium
  options: {q: 64, size: 8}
  notation: {elements: polynomial}
  few_variants: There is one problem for each modulus, and the field has only a few.

- slug: subfield-gf81
  title: GF(9) inside GF(81)
  kind: field.subfield
  difficulty: hard
  options: {q: 81, size: 9}
  notation: {elements: polynomial}
  few_variants: There is one problem for each modulus, and the field has only a few.

- slug: cyclotomic-binary
  title: Binary cyclotomic cosets
  kind: field.cosets
  difficulty: easy
  options: {q: 2, n: [15, 17, 21, 23, 25, 27, 31, 33, 35, 39]}

- slug: cyclotomic-ternary
  title: Ternary cyclotomic cosets
  kind: field.cosets
  difficulty: medium
  options: {q: 3, n: [13, 14, 16, 20, 22, 23, 26, 28, 32, 35]}

- slug: cyclotomic-larger
  title: Cyclotomic cosets of 4 or 5
  kind: field.cosets
  difficulty: medium
  options: {q: [4, 5], n: [17, 19, 21, 31, 33]}
