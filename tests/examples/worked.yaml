# Worked problems from five university courses, each in its own course's notation.
# The format is in docs/problem-format.md. Every answer is `correct` unless `expect` says otherwise.
# Each `tries` row is marked alone. Rows commented "misprint" are what the course's own solution prints.

# ---- Course A: powers of a primitive element, low degree first, check bits first

- id: a-gf8-power-table
  kind: field.power-table
  given: {q: 8, modulus: x^3+x^2+1}
  answers:
    powers: 1, α, α^2, α^2+1, α^2+α+1, α+1, α^2+α
    order: 7
    is_primitive: yes

- id: a-gf16-power-table
  kind: field.power-table
  notation: &a-beta {symbol: β, locator: direct-roots}
  given: {q: 16, modulus: x^4+x^3+1}
  answers:
    powers: >
      1, β, β^2, β^3, β^3+1, β^3+β+1, β^3+β^2+β+1, β^2+β+1, β^3+β^2+β, β^2+1,
      β^3+β, β^3+β^2+1, β+1, β^2+β, β^3+β^2
    order: 15
    is_primitive: yes

- id: a-gf16-modulus-not-primitive
  kind: field.power-table
  given: {q: 16, modulus: x^4+x^3+x^2+x+1}
  answers:
    powers: 1, α, α^2, α^3, α^3+α^2+α+1
    order: 5
    is_primitive: no

- id: a-find-primitive-element
  kind: field.primitive-element
  given: {q: 16, modulus: x^4+x^3+x^2+x+1}
  answers: {element: α+1, minimal_polynomial: x^4+x^3+1}
  tries:
    - [element, α^2+α, correct]
    - [element, α, incorrect]

- id: a-minimal-polynomial-3
  kind: field.minimal-polynomial
  notation: *a-beta
  given: {q: 16, modulus: x^4+x^3+1, element: β^3}
  answers:
    conjugates: β^3, β^6, β^12, β^9
    minimal_polynomial: x^4+x^3+x^2+x+1

- id: a-minimal-polynomial-5
  kind: field.minimal-polynomial
  notation: *a-beta
  given: {q: 16, modulus: x^4+x^3+1, element: β^5}
  answers:
    conjugates: β^5, β^10
    minimal_polynomial: x^2+x+1

- id: a-irreducible-quartic
  kind: poly.irreducible
  given: {q: 2, polynomial: x^4+x^3+x^2+x+1}
  answers: {roots: none, is_irreducible: yes}

- id: a-long-division
  kind: poly.divide
  given: {q: 2, dividend: x^4+x^9+x^10+x^11+x^14, divisor: x^4+x^3+1}
  answers: {quotient: x^10+x^9+x^8+x^4+x^3+x^2+x+1, remainder: x^2+x+1}

- id: a-bch7-construct
  kind: bch.construct
  given: {q: 8, modulus: x^3+x^2+1, t: 1}
  answers: {minimal_polynomials: x^3+x^2+1, generator: x^3+x^2+1, n: 7, k: 4, rate: 4/7}

- id: a-bch7-encode
  kind: bch.encode
  given: {q: 8, modulus: x^3+x^2+1, t: 1, message: 0101}
  answers: {information: x^4+x^6, remainder: 1, codeword: 1000101}
  tries:
    - [remainder, x, incorrect]  # misprint

- id: a-bch7-decode
  kind: bch.decode
  given: {q: 8, modulus: x^3+x^2+1, t: 1, received: 1011011}
  answers: {syndromes: α^3, positions: 3, codeword: 1010011, message: 0011}

- id: a-bch15-single-encode
  kind: bch.encode
  notation: *a-beta
  given: {q: 16, modulus: x^4+x^3+1, t: 1, message: 10000111001}
  answers: {information: x^4+x^9+x^10+x^11+x^14, remainder: x^2+x+1, codeword: 111010000111001}

- id: a-bch15-single-decode
  kind: bch.decode
  notation: {symbol: β, positions: from-1}
  given: {q: 16, modulus: x^4+x^3+1, t: 1, received: 000001111000110}
  answers: {syndromes: β^3, positions: 4, codeword: 000101111000110, message: 01111000110}
  tries:
    - [syndromes, β^8, incorrect]  # misprint: slips.yaml has the course's whole sheet

- id: a-bch15-other-primitive-encode
  kind: bch.encode
  given: {q: 16, modulus: x^4+x^3+x^2+x+1, primitive: α+1, t: 1, message: 10100111001}
  answers: {generator: x^4+x^3+1, remainder: x^3, codeword: 000110100111001}

- id: a-bch15-other-primitive-decode
  kind: bch.decode
  notation: {elements: polynomial}
  given: {q: 16, modulus: x^4+x^3+x^2+x+1, primitive: α+1, t: 1, received: 000101111000111}
  answers: {syndromes: α^3+α, positions: 14, codeword: 000101111000110, message: 01111000110}
  tries:
    - [codeword, 000101111001110, incorrect]  # misprint
    - [message, 01111001110, incorrect]  # misprint

- id: a-bch15-double-construct
  kind: bch.construct
  notation: *a-beta
  given: {q: 16, modulus: x^4+x^3+1, t: 2}
  answers:
    minimal_polynomials: x^4+x^3+1, x^4+x^3+x^2+x+1
    generator: x^8+x^4+x^2+x+1
    k: 7

- id: a-bch15-double-encode
  kind: bch.encode
  notation: *a-beta
  given: {q: 16, modulus: x^4+x^3+1, t: 2, message: 1011011}
  answers:
    information: x^8+x^10+x^11+x^13+x^14
    remainder: x^7+x^5+x^4+x^2+x
    codeword: 011011011011011

- id: a-bch15-one-error
  kind: bch.decode
  notation: *a-beta
  given: {q: 16, modulus: x^4+x^3+1, t: 2, received: 111011000110001}
  answers:
    syndromes: β^13, β^9
    error_count: 1
    positions: 13
    codeword: 111011000110011
    message: 0110011
  tries:
    - [message, 11000110011, invalid]  # misprint: 11 bits, where k is 7

- id: a-bch15-two-errors
  kind: bch.decode
  notation: *a-beta
  given: {q: 16, modulus: x^4+x^3+1, t: 2, received: 111011000110101}
  answers:
    syndromes: β^9, β^10
    error_count: 2
    locator: x^2 + β^9 x + β^3 + β
    positions: 12, 13
    codeword: 111011000110011
    message: 0110011

- id: a-bch15-second-syndrome-zero  # the course finds no error here: slips.yaml has its sheet
  kind: bch.decode
  notation: *a-beta
  given: {q: 16, modulus: x^4+x^3+1, t: 2, received: 110010000011001}
  answers:
    syndromes: 1, 0
    error_count: 2
    locator: x^2 + x + 1
    positions: 5, 10
    codeword: 110011000001001
    message: 0001001

- id: a-bch15-no-error  # the course's codeword, received intact
  kind: bch.decode
  notation: *a-beta
  given: {q: 16, modulus: x^4+x^3+1, t: 2, received: 011011011011011}
  answers:
    syndromes: 0, 0
    error_count: 0
    positions: none
    codeword: 011011011011011
    message: 1011011

- id: a-bch15-second-field-encode
  kind: bch.encode
  notation: *a-beta
  given: {q: 16, modulus: x^4+x+1, t: 2, message: 1011011}
  answers:
    generator: x^8+x^7+x^6+x^4+1
    remainder: x^7+x^5+x^4+x^2+x
    codeword: 011011011011011

- id: a-bch15-second-field-decode
  kind: bch.decode
  notation: *a-beta
  given: {q: 16, modulus: x^4+x+1, t: 2, received: 011110001101001}
  answers:
    syndromes: β^8, β^4
    error_count: 2
    locator: x^2 + β^8 x + β^3 + β^2
    positions: 9, 12
    codeword: 011110001001101
    message: 1001101

- id: a-bch15-word-as-polynomial
  kind: bch.decode
  given: {q: 16, modulus: x^4+x+1, t: 2, received: 1+x+x^2+x^4+x^8+x^9+x^11+x^14}
  answers:
    syndromes: α^6, α^3
    error_count: 1
    positions: 6
    codeword: 1+x+x^2+x^4+x^6+x^8+x^9+x^11+x^14

- id: a-bch15-triple-construct
  kind: bch.construct
  notation: *a-beta
  given: {q: 16, modulus: x^4+x^3+1, t: 3}
  answers:
    minimal_polynomials: x^4+x^3+1, x^4+x^3+x^2+x+1, x^2+x+1
    generator: x^10+x^9+x^8+x^6+x^5+x^2+1
    k: 5
    rate: 1/3
  tries:
    - [rate, 5/15, correct]

- id: a-bch15-triple-two-errors
  kind: bch.decode
  notation: *a-beta
  given: {q: 16, modulus: x^4+x^3+1, t: 3, received: 110000100001001}
  answers:
    syndromes: β^11, β^10, β^5
    error_count: 2
    locator: x^2 + β^11 x + β^3 + β + 1
    positions: 8, 12
    codeword: 110000101001101
    message: 01101

- id: a-bch15-triple-three-errors
  kind: bch.decode
  notation: *a-beta
  given: {q: 16, modulus: x^4+x^3+1, t: 3, received: 101010010010101}
  answers:
    syndromes: β^8, β^6, β^5
    error_count: 3
    locator: z^3 + β^8 z^2 + β^4 z + β^4
    positions: 1, 6, 12
    codeword: 111010110010001
    message: 10001

- id: a-cosets-mod-24
  kind: field.cosets
  given: {q: 5, n: 24}
  answers:
    cosets: >
      {1,5}, {2,10}, {3,15}, {4,20}, {6}, {7,11}, {8,16}, {9,21}, {12}, {13,17},
      {14,22}, {18}, {19,23}

- id: a-bch-codes-from-gf25
  kind: bch.family
  given: {q: 25}
  answers:
    count: 9
    codes: (20,1), (16,2), (15,3), (11,4), (9,5), (8,6), (4,8), (3,9), (1,11)

- id: a-factor-7
  kind: cyclic.factor
  given: {q: 2, n: 7}
  answers: {factors: (x+1)(x^3+x+1)(x^3+x^2+1)}

- id: a-cyclic-7-matrices
  kind: cyclic.matrices
  given: {q: 2, n: 7, generator: x^3+x+1}
  answers:
    k: 4
    check_polynomial: x^4+x^2+x+1
    generator_matrix: 1101000; 0110100; 0011010; 0001101
    check_matrix: 1011100; 0101110; 0010111

# ---- Course B: prime fields, places counted from 1

- id: b-hamming-over-gf7
  kind: hamming.construct
  given: {q: 7, r: 2}
  answers: {n: 8, k: 6, distance: 3, check_matrix: 01246435; 32261220}
  tries:
    - [check_matrix, 01111111; 10123456, correct]
    - [check_matrix, 01111112; 10123452, incorrect]  # the last column is twice the third

- id: b-simplex-standard-form
  kind: linear.matrices
  given: {q: 7, generator: 01246435; 32261220}
  answers:
    standard_generator: 10441516; 01246435
    check_matrix: &b-simplex-check 35100000; 33010000; 61001000; 23000100; 64000010; 12000001

- id: b-simplex-cosets
  kind: linear.cosets
  given: {q: 7, generator: 10441516; 01246435}
  answers: {coset_count: 7^6, distance: 7, corrects: 3, guaranteed_leaders: 13153}

- id: b-simplex-decode
  kind: linear.decode
  given: {q: 7, check: *b-simplex-check, received: 45632036}
  answers:
    table: 336261; 531342; 100000; 010000; 001000; 000100; 000010; 000001
    syndrome: 123256
    error: 03000000
    codeword: 42632036

- id: b-hamming-gf7-decode  # the course's matrix, with a word of our own
  kind: hamming.decode
  notation: &b {positions: from-1}
  given: {q: 7, check: 01246435; 32261220, received: 00030000}
  answers: {syndrome: 5 4, positions: 4, values: 3, codeword: 00000000}

- id: b-extended-hamming-one-error
  kind: hamming.extended-decode
  notation: *b
  given: {r: 4, received: 0111000000000000}
  answers: {syndrome: 01011, error_count: 1, positions: 5, codeword: 0111100000000000}

- id: b-extended-hamming-parity-bit
  kind: hamming.extended-decode
  notation: *b
  given: {r: 4, received: 0001100111100111}
  answers: {syndrome: 00001, error_count: 1, positions: 16, codeword: 0001100111100110}

- id: b-extended-hamming-retransmit
  kind: hamming.extended-decode
  notation: *b
  given: {r: 4, received: 1100000000000011}
  answers: {syndrome: 11000, error_count: undecodable, codeword: undecodable}

- id: b-vandermonde-parameters
  kind: linear.parameters
  given: {q: 7, check: &b-vandermonde 111111; 123456; 142241; 116166}
  answers: {n: 6, k: 2, distance: 5, corrects: 2}

- id: b-vandermonde-two-errors
  kind: vandermonde.decode
  notation: *b
  given: {q: 7, n: 6, t: 2, received: 324664}
  answers:
    syndromes: 4, 6, 3, 4
    locator: 1 + 4θ + 2θ^2
    evaluator: 4 + θ
    positions: 1, 2
    values: 2, 2
    codeword: 104664

- id: b-vandermonde-one-error
  kind: vandermonde.decode
  notation: *b
  given: {q: 7, n: 6, t: 2, received: 324130}
  answers: {positions: 4, codeword: 324230}

- id: b-vandermonde-first-place
  kind: vandermonde.decode
  notation: *b
  given: {q: 7, n: 6, t: 2, received: 452066}
  answers: {positions: 1, codeword: 252066}

- id: b-complete-the-codeword
  kind: linear.complete
  given: {q: 7, check: *b-vandermonde, word: "11????"}
  answers: {codeword: 110525}

- id: b-vandermonde-generator
  kind: linear.matrices
  given: {q: 7, check: *b-vandermonde}
  answers: {standard_generator: 104664; 013631}

- id: b-encode-over-gf7
  kind: linear.encode
  given: {q: 7, generator: 104664; 013631, message: 45}
  answers: {codeword: 453540}

- id: b-plotkin
  kind: linear.plotkin
  given:
    q: 2
    first: 1000011; 0100101; 0010110; 0001111
    second: 0001111; 0110011; 1010101
  answers: {n: 14, k: 7, distance: 4}

- id: b-boolean-normal-form
  kind: boolean.normal-form
  given: {values: 01101011}
  answers: {polynomial: v1 + v2 + v3 + v2 v3 + v1 v2 v3}

- id: b-reed-muller-encode
  kind: rm.encode
  given: {r: 1, m: 4, message: 00101}
  answers:
    generator_matrix: >
      1111111111111111; 0101010101010101; 0011001100110011; 0000111100001111; 0000000011111111
    codeword: 0011001111001100

- id: b-reed-decoding
  kind: rm.decode
  given: {r: 1, m: 4, received: 1100111100111011}
  answers:
    votes: 00000010; 11001101; 00111000; 11110100
    message: 10101
    codeword: 1100110000110011

- id: b-factor-9
  kind: cyclic.factor
  given: {q: 2, n: 9}
  answers:
    cosets: "{0}, {1,2,4,8,7,5}, {3,6}"
    factors: (x - 1)(x^2 + x + 1)(x^6 + x^3 + 1)
    code_count: 8

- id: b-all-cyclic-codes-9
  kind: cyclic.list-codes
  given: {q: 2, n: 9}
  answers:
    generators: >
      1, x+1, x^2+x+1, x^6+x^3+1, x^3+1, x^7+x^6+x^4+x^3+x+1,
      x^8+x^7+x^6+x^5+x^4+x^3+x^2+x+1, x^9+1

- id: b-cyclic-9-matrices
  kind: cyclic.matrices
  given: {q: 2, n: 9, generator: x^6+x^3+1}
  answers:
    k: 3
    check_polynomial: x^3+1
    generator_matrix: &b-nine 100100100; 010010010; 001001001
    check_matrix: 100100000; 010010000; 001001000; 000100100; 000010010; 000001001

- id: b-cyclic-9-whole-space
  kind: cyclic.matrices
  given: {q: 2, n: 9, generator: 1}
  answers: {k: 9, check_polynomial: x^9+1, check_matrix: 000000000}

- id: b-cyclic-9-codewords
  kind: linear.parameters
  given: {q: 2, generator: *b-nine}
  answers:
    codewords: 000000000, 001001001, 010010010, 011011011, 100100100, 101101101, 110110110, 111111111
    distance: 3

- id: b-cyclic-9-encode
  kind: cyclic.encode
  given: {q: 2, n: 9, generator: x^6+x^3+1, encoding: product, message: 1+x+x^2}
  answers: {codeword: 111111111}
  tries:
    - [codeword, (1+x+x^2)(x^6+x^3+1), invalid]  # multiplying out is the work

- id: b-cyclic-9-decode
  kind: cyclic.decode
  given:
    {q: 2, n: 9, generator: x^6+x^3+1, encoding: product, syndrome_by: check-polynomial,
     received: 1+x^2+x^3+x^4+x^5+x^6+x^8}
  answers:
    table: x^3+1, x^4+x, x^5+x^2, x^6+x^3, x^7+x^4, x^8+x^5, x^6+1, x^7+x, x^8+x^2
    syndrome: x^7+x^4
    error: x^4
    codeword: 1+x^2+x^3+x^5+x^6+x^8
    message: x^2+1

# ---- Course C: field elements as integers, high degree first

- id: c-extended-hamming-self-dual
  kind: linear.dual
  given: {q: 2, generator: 10000111; 01001011; 00101101; 00011110}
  answers:
    weights: 1, 0, 0, 0, 14, 0, 0, 0, 1
    dual_weights: 1, 0, 0, 0, 14, 0, 0, 0, 1
    is_self_dual: yes

- id: c-single-error-bound-length-8
  kind: bounds.sphere-packing
  given: {q: 2, n: 8, t: 1}
  answers: {ball_size: 9, max_codewords: 28, divides_space: no}

- id: c-bch-not-perfect
  kind: bounds.sphere-packing
  given: {q: 2, n: 15, t: 3, k: 5}
  answers: {ball_size: 576, divides_space: no, bound_holds: yes, is_perfect: no}

- id: c-ball-radius-5
  kind: bounds.sphere-packing
  given: {q: 2, n: 15, t: 5}
  answers: {ball_size: 4944}
  tries:
    - [ball_size, 4946, incorrect]  # misprint

- id: c-fourth-root
  kind: field.root
  given: {q: 256, modulus: x^8+x^4+x^3+x^2+1, element: α^7, degree: 4}
  answers: {exponent: 193}

- id: c-subfield
  kind: field.subfield
  notation: &c {elements: integer, order: high-first}
  given: {q: 16, modulus: x^4+x^3+1, size: 4}
  answers: {elements: "0, 1, 10, 11"}

- id: c-reed-solomon-euclid  # Euclid's algorithm leaves locator and evaluator scaled by 10
  kind: rs.decode
  notation: *c
  given: {q: 16, modulus: x^4+x^3+1, t: 3, method: euclid, received: 1 2 1 1 2 1 1 2 1 1 2 1 6 8 7}
  answers:
    syndromes: 14, 8, 6, 11, 7, 13
    locator: 9 3 12 10
    evaluator: 1 1 8
    positions: 14, 13, 12
    values: 13, 14, 14
    codeword: 12 12 15 1 2 1 1 2 1 1 2 1 6 8 7

- id: c-reed-solomon-encode  # the course's corrected word, reached from its message
  kind: rs.encode
  notation: *c
  given: {q: 16, modulus: x^4+x^3+1, t: 3, message: 12 12 15 1 2 1 1 2 1}
  answers:
    generator: x^6 + 3x^5 + x^4 + 4x^3 + 7x^2 + 13x + 15
    remainder: 1 2 1 6 8 7
    codeword: 12 12 15 1 2 1 1 2 1 1 2 1 6 8 7

- id: c-key-equation
  kind: rs.key-equation
  notation: *c
  given: {q: 16, modulus: x^4+x^3+1, t: 3, error: 1 0 0 0 0 1 0 0 0 0 1 0 0 0 0}
  answers:
    syndromes: 0, 0, 3, 0, 0, 5
    locator: 3z^3 + 1
    evaluator: 3z^2
  tries:
    - [locator, (1 - 14z)(1 - 9z)(1 - 4z), [incorrect, invalid]]  # misprint: positions used as field elements

- id: c-more-than-three-errors
  kind: bch.decode
  notation: *c
  given: {q: 16, modulus: x^4+x^3+1, t: 3, method: euclid, received: 101101101101101}
  answers:
    syndromes: 0, 0, 11
    error_count: undecodable
    codeword: undecodable

# ---- Course D: field elements as hex digits, check-matrix columns labelled 1 to F

- id: d-two-errors
  kind: bch.decode
  notation: &d {elements: hex, positions: from-1, locator: direct-roots}
  given: {q: 16, modulus: x^4+x+1, t: 2, columns: counting, received: 101011000010000}
  answers:
    syndromes: A, 9
    error_count: 2
    locator: x^2 + Ax + E
    positions: 6, 12
    codeword: 101010000011000

- id: d-two-errors-again
  kind: bch.decode
  notation: *d
  given: {q: 16, modulus: x^4+x+1, t: 2, columns: counting, received: 111111100001100}
  answers:
    syndromes: 1, 2
    error_count: 2
    locator: x^2 + x + 3
    positions: 12, 13
    codeword: 111111100000000

- id: d-one-error
  kind: bch.decode
  notation: *d
  given: {q: 16, modulus: x^4+x+1, t: 2, columns: counting, received: 001010000000011}
  answers:
    syndromes: 7, 1
    error_count: 1
    codeword: 001010100000011

- id: d-more-than-two-errors  # the course's syndrome, with a word of our own
  kind: bch.decode
  notation: *d
  given: {q: 16, modulus: x^4+x+1, t: 2, columns: counting, received: 111000000000000}
  answers:
    syndromes: 0, 6
    error_count: undecodable

- id: d-factor-15
  kind: cyclic.factor
  given: {q: 2, n: 15}
  answers: {factors: (x+1)(x^2+x+1)(x^4+x+1)(x^4+x^3+1)(x^4+x^3+x^2+x+1)}

- id: d-cyclic-15-7-candidates
  kind: cyclic.list-codes
  given: {q: 2, n: 15, k: 7}
  answers:
    generators: 1+x+x^3+x^4+x^5+x^7+x^8, 1+x^4+x^6+x^7+x^8, 1+x+x^2+x^4+x^8

- id: d-multiplier-formulas
  kind: field.multiplier
  given: {q: 16, modulus: x^4+x+1}
  answers:
    formulas: >
      a0b0 + a1b3 + a2b2 + a3b1,
      a0b1 + a1b0 + a1b3 + a2b2 + a3b1 + a2b3 + a3b2,
      a0b2 + a1b1 + a2b0 + a2b3 + a3b2 + a3b3,
      a0b3 + a1b2 + a2b1 + a3b0 + a3b3

- id: d-multiply
  kind: field.multiply
  notation: *d
  given: {q: 16, modulus: x^4+x+1, a: D, b: 4}
  answers: {unreduced: x^5+x^4+x^2, product: 1}

- id: d-inverse-by-euclid
  kind: field.inverse
  notation: *d
  given: {q: 16, modulus: x^4+x+1, element: F}
  answers:
    quotients: x+1, x^2+x+1
    remainders: x, 1
    cofactor: x^3
    inverse: 8

# ---- Course E: binary words, high degree first, message bits first

- id: e-generator-from-check
  kind: linear.matrices
  given: {q: 2, check: &e-check 0111000; 1100100; 1110010; 0010001}
  answers: {standard_generator: &e-generator 1000110; 0101110; 0011011}

- id: e-parameters
  kind: linear.parameters
  given: {q: 2, check: *e-check}
  answers:
    n: 7
    k: 3
    codewords: 0000000, 1000110, 0101110, 1101000, 0011011, 1011101, 0110101, 1110011
    distance: 3
    corrects: 1

- id: e-standard-array  # the coset has two words of least weight, and either may lead it
  kind: linear.decode
  given: &e-decode {q: 2, check: *e-check, generator: *e-generator, received: 1111111}
  answers:
    syndrome: 1100
    coset: 0001100, 1001010, 0100010, 1100100, 0010111, 1010001, 0111001, 1111111
    error: 0100010
    codeword: 1011101
    message: 101

- id: e-standard-array-other-leader
  kind: linear.decode
  given: *e-decode
  answers: {syndrome: 1100, error: 0001100, codeword: 1110011, message: 111}

- id: e-hamming-bound
  kind: bounds.sphere-packing
  given: {q: 2, n: 7, t: 1, k: 3}
  answers: {ball_size: 8, bound_holds: yes, is_perfect: no}

- id: e-check-polynomial
  kind: cyclic.matrices
  notation: &e {order: high-first}
  given: {q: 2, n: 15, generator: &e-g x^10+x^8+x^5+x^4+x^2+x+1}
  answers: {k: 5, check_polynomial: x^5+x^3+x+1}

- id: e-systematic-encode
  kind: cyclic.encode
  notation: *e
  given: {q: 2, n: 15, generator: *e-g, message: 10101}
  answers:
    information: x^14+x^12+x^10
    remainder: x^9+x^6+x^2+x+1
    codeword: 101011001000111
  tries:
    - [codeword, x^14+x^12+x^10+x^9+x^6+x^2+1, incorrect]  # misprint: the term x is missing

- id: e-checksum-catches-a-flip
  kind: cyclic.crc
  notation: *e
  given: {generator: *e-g, received: 101011001000101}
  answers: {remainder: x, error_detected: yes}
