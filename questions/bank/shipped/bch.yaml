- slug: bch-construct-15
  title: Construct a binary BCH code from GF(16)
  kind: bch.construct
  difficulty: easy
  options: {q: 16, modulus: any, t: 2..3, first_root: 0..1}
  few_variants: A field this small has only a few such codes.
  same_answer: [n]

- slug: bch-construct-31
  title: Construct a binary BCH code from GF(32)
  kind: bch.construct
  difficulty: medium
  options: {q: 32, modulus: any, t: 2..3}
  same_answer: [n]

- slug: bch-construct-ternary
  title: Construct a ternary BCH code from GF(27)
  kind: bch.construct
  difficulty: hard
  options: {q: 27, modulus: any, distance: 4..6}
  same_answer: [n]

- slug: bch-construct-21
  title: A BCH code of length 21, which is not primitive
  kind: bch.construct
  difficulty: hard
  options: {q: 64, modulus: any, n: 21, distance: [5, 6]}

- slug: bch-construct-quaternary
  title: Construct a BCH code over GF(4)
  kind: bch.construct
  difficulty: hard
  options: {q: 16, modulus: any, alphabet: 4, distance: 4..6, first_root: 0..1}
  same_answer: [n]

- slug: bch-family-small
  title: All the BCH codes from a small field
  kind: bch.family
  difficulty: easy
  options: {q: [9, 16]}
  few_variants: Each field has one family, and only the smallest can be listed by hand.

- slug: bch-family
  title: All the BCH codes of length 24, 26 or 31
  kind: bch.family
  difficulty: medium
  options: {q: [25, 27, 32]}
  few_variants: Each field has one family, and only the smallest can be listed by hand.

- slug: bch-encode-single
  title: Encode in the (15, 11) BCH code
  kind: bch.encode
  difficulty: easy
  options: {q: 16, modulus: any, t: 1}
  steps: {information: 1, remainder: 3, codeword: 2}

- slug: bch-encode-double
  title: Encode in a double-error-correcting BCH code
  kind: bch.encode
  difficulty: medium
  options: {q: 16, modulus: any, t: 2}

- slug: bch-encode-shortened
  title: Encode in a shortened BCH code
  kind: bch.encode
  difficulty: medium
  options: {q: 32, modulus: any, t: 2, length: 18}

- slug: bch-encode-ternary
  title: Encode in a ternary BCH code
  kind: bch.encode
  difficulty: medium
  options: {q: 9, modulus: any, distance: 4, first_root: 0}

- slug: bch-decode-single
  title: Correct one error in a BCH word
  kind: bch.decode
  difficulty: easy
  options: {q: 16, t: 1, method: direct}

- slug: bch-decode-double
  title: Correct up to two errors in a BCH word
  kind: bch.decode
  difficulty: medium
  options: {q: 16, t: 2, errors: [0, 1, 1, 2, 2, 2, 2, 3], method: direct}

- slug: bch-decode-triple
  title: Correct up to three errors in a BCH word
  kind: bch.decode
  difficulty: hard
  options: {q: 16, t: 3, errors: [1, 2, 2, 3, 3, 3], method: peterson}
  steps: {syndromes: 2, rank: 1, locator: 3, positions: 2, codeword: 1, message: 1}

- slug: bch-decode-or-give-up
  title: Decode a BCH word, if it can be decoded
  kind: bch.decode
  difficulty: medium
  options: {q: 16, t: 2, errors: [1, 2, 2, 3, 3], method: direct}

- slug: bch-decode-euclid
  title: Decode a BCH word by Euclid's algorithm
  kind: bch.decode
  difficulty: hard
  options: {q: 16, t: 3, method: euclid}
  steps: {syndromes: 2, quotients: 2, locator: 2, positions: 2, codeword: 1}

- slug: bch-decode-berlekamp-massey
  title: Decode a BCH word by Berlekamp–Massey
  kind: bch.decode
  difficulty: hard
  options: {q: 16, t: 3, method: berlekamp-massey}
  steps: {syndromes: 2, discrepancies: 2, locator: 2, positions: 2, codeword: 1}

- slug: bch-decode-counting
  title: Decode a BCH word, with columns labelled 1 to F
  kind: bch.decode
  difficulty: medium
  options: {q: 16, t: 2, columns: counting, errors: [1, 2, 2], method: direct}
  notation: {elements: hex, positions: from-1, locator: direct-roots}

- slug: bch-decode-shortened
  title: Decode a shortened BCH code
  kind: bch.decode
  difficulty: medium
  options: {q: 32, t: 2, length: 20, errors: [1, 2, 2], method: direct}

- slug: bch-decode-21
  title: Decode a BCH code of length 21
  kind: bch.decode
  difficulty: hard
  options: {q: 64, n: 21, t: 2, errors: [1, 2, 2], method: direct}

- slug: bch-decode-ternary
  title: Decode a ternary BCH code
  kind: bch.decode
  difficulty: hard
  options: {q: 9, modulus: any, t: 2}
  steps: {syndromes: 2, locator: 2, evaluator: 1, positions: 2, values: 2, codeword: 1}

- slug: bch-decode-quaternary
  title: Decode a BCH code over GF(4)
  kind: bch.decode
  difficulty: hard
  options: {q: 16, alphabet: 4, t: 2}
  steps: {syndromes: 2, locator: 2, evaluator: 1, positions: 2, values: 2, codeword: 1}
