- slug: rs-encode-prime
  title: Encode in a Reed–Solomon code over GF(7)
  kind: rs.encode
  difficulty: easy
  options: {q: 7, distance: 4, primitive: [3, 5]}

- slug: rs-encode-7
  title: Encode in RS(7, 3)
  kind: rs.encode
  difficulty: medium
  options: {q: 8, modulus: any, t: 2}

- slug: rs-encode-qr
  title: Check bytes as in a QR code
  kind: rs.encode
  difficulty: hard
  options: {q: 256, modulus: x^8+x^4+x^3+x^2+1, t: 2, first_root: 0, length: 8}
  notation: {elements: hex, order: high-first}
  same_answer: [generator]

- slug: rs-encode-pdf417
  title: Check symbols as in a PDF417 barcode
  kind: rs.encode
  difficulty: medium
  options: {q: 929, t: 2, length: 7}
  notation: {order: high-first}
  same_answer: [generator]

- slug: rs-key-equation-7
  title: The key equation for two errors
  kind: rs.key-equation
  difficulty: easy
  options: {q: 8, t: 2}

- slug: rs-key-equation-15
  title: The key equation for three errors
  kind: rs.key-equation
  difficulty: medium
  options: {q: 16, t: 3}

- slug: rs-decode-single
  title: Correct one error in RS(7, 5)
  kind: rs.decode
  difficulty: easy
  options: {q: 8, t: 1, method: direct}

- slug: rs-decode-peterson
  title: Decode RS(7, 3) by linear equations
  kind: rs.decode
  difficulty: medium
  options: {q: 8, modulus: any, t: 2, errors: [1, 2, 2, 2], method: peterson}
  steps: {syndromes: 2, rank: 1, locator: 2, positions: 2, values: 2, codeword: 1}

- slug: rs-decode-euclid
  title: Decode RS(15, 9) by Euclid's algorithm
  kind: rs.decode
  difficulty: hard
  options: {q: 16, t: 3, method: euclid}
  steps: {syndromes: 2, quotients: 2, remainders: 1, locator: 2, evaluator: 1, positions: 2, values: 2, codeword: 1}

- slug: rs-decode-berlekamp-massey
  title: Decode RS(10, 6) by Berlekamp–Massey
  kind: rs.decode
  difficulty: medium
  options: {q: 11, t: 2, method: berlekamp-massey}
  steps: {syndromes: 2, discrepancies: 2, locator: 2, evaluator: 1, positions: 2, values: 2, codeword: 1}

- slug: rs-decode-erasures
  title: Correct errors and erasures together
  kind: rs.decode
  difficulty: hard
  options: {q: 8, t: 2, erasures: 2}

- slug: rs-decode-erasures-only
  title: Fill in three erasures
  kind: rs.decode
  difficulty: medium
  options: {q: 8, distance: 4, erasures: 3}
  steps: {syndromes: 2, locator: 2, evaluator: 1, values: 2, codeword: 1}
  prompts: {values: 'Find the error value at each erased position, from the lowest position to the highest.'}

- slug: rs-decode-bytes
  title: Decode a shortened code over GF(256)
  kind: rs.decode
  difficulty: hard
  options: {q: 256, modulus: x^8+x^4+x^3+x^2+1, t: 2, first_root: 0, length: 10}
  notation: {elements: hex, order: high-first}

- slug: rs-decode-pdf417
  title: Decode a shortened code over GF(929)
  kind: rs.decode
  difficulty: hard
  options: {q: 929, t: 2, length: 7, method: berlekamp-massey}
  notation: {order: high-first}

- slug: vandermonde-single
  title: Correct one error modulo 11
  kind: vandermonde.decode
  difficulty: easy
  options: {q: 11, n: 10, t: 1, method: direct}

- slug: vandermonde-double
  title: Correct up to two errors modulo 7
  kind: vandermonde.decode
  difficulty: medium
  options: {q: 7, n: 6, t: 2, errors: [1, 2, 2, 2], method: peterson}

- slug: vandermonde-triple
  title: Correct up to three errors modulo 11
  kind: vandermonde.decode
  difficulty: hard
  options: {q: 11, n: 10, t: 3, errors: [2, 3, 3], method: euclid}

- slug: rs-evaluate-prime
  title: Encode by evaluation modulo 7
  kind: rs.evaluation-encode
  difficulty: easy
  options: {q: 7, k: 2..3, n: 5..7}

- slug: rs-evaluate-8
  title: Encode by evaluation in GF(8)
  kind: rs.evaluation-encode
  difficulty: medium
  options: {q: 8, k: 3, n: 6..7}

- slug: berlekamp-welch-single
  title: Correct one error by Berlekamp–Welch
  kind: rs.berlekamp-welch
  difficulty: medium
  options: {q: 7, k: 2, n: 4}

- slug: berlekamp-welch-double
  title: Correct up to two errors by Berlekamp–Welch
  kind: rs.berlekamp-welch
  difficulty: hard
  options: {q: 7, k: 3, n: 7, errors: [1, 2, 2, 2]}
