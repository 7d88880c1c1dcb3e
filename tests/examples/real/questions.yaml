# Questions that real courses set, each through a shipped template. `let` pins the template to the course's own
# values. The answers are model-labelled: from textbooks, from brute force or galois, or worked by hand.

- template: luhn-card-numbers
  let:
    cards: '[digits(4599883432788311, 10, 16), digits(4605052158472052, 10, 16)]'
  answers:
    sums: 90, 60
    valid: yes, yes

- template: repetition-failure
  let:
    n: 5
    chances: '[0.1, 0.01]'
  answers:
    formula: 10p^3 - 15p^4 + 6p^5
    values: 0.00856, 9.8506e-06
    shorter: 0.028, 0.000298

- template: correct-one-flag-two
  let:
    layout: words(F, "10, 01, 10, 01, 11, 11")
    R: words(F, "101100, 111111")
  answers:
    codewords: 000000, 101011, 010111, 111100
    d: 4
    decoded: 111100, undecodable

- template: build-or-rule-out
  let:
    cases: '[[6, 2, 6], [3, 8, 1], [4, 8, 2], [5, 3, 4], [8, 30, 3]]'
  answers:
    A: 000000, 111111
    B: 000, 001, 010, 011, 100, 101, 110, 111
    C: 0000, 0011, 0101, 0110, 1001, 1010, 1100, 1111
    D: none exists
    E: none exists

- template: two-check-digits
  let:
    W: matrix(F, "3 7 6 1 8 9 4 5 2 1 0; 5 4 3 2 7 6 5 4 3 2 1")
  answers:
    H: 3 7 6 1 8 9 4 5 2 1 0; 5 4 3 2 7 6 5 4 3 2 1
    detected: no
    pairs: '[(4, 10)]'

- template: ternary-perfect-decoding
  let:
    G: matrix(F, "1110; 2011")
    R: words(F, "2121, 1201, 2222")
  answers:
    d: 3
    perfect: yes
    H: 1110; 1201
    syndromes: 22, 00, 02
    decoded: 0121, 1201, 2220

- template: extended-hamming-four-words
  let:
    R: words(F, "11100000, 01110000, 11000000, 00110011")
  answers:
    decoded: 11100001, 01111000, undecodable, 00110011

- template: optimal-codes-of-distance-4
  let:
    u: word(F, "0000000")
  answers:
    bracket: 3, 9
    most: 16
    seven: 0000000, 1110100, 0111010, 0011101, 1001110, 0100111, 1010011, 1101001

- template: code-for-given-errors
  let:
    n: 7
    order: '[6, 5, 4, 3, 2, 1, 0]'
  answers:
    k: 4
    H: 0001000; 0101010; 1111111

- template: errors-from-syndromes
  let:
    p: 11
    S: words(F, "2 0 2 2; 3 4 9 1; 6 5 0 3")
  answers:
    e1: 0 0 0 4 0 0 0 9 0 0
    e2: 0 0 0 0 3 0 0 0 0 0
    e3: 0 2 4 0 0 0 0 0 0 0

- template: mds-code-on-chosen-points
  let:
    p: 13
    X: word(F, "1 3 5 7 9 11")
    R: words(F, "4 0 0 3 0 1; 1 9 0 9 1 0")
    far: word(F, "1 1 1 1 1 1")
  answers:
    H: 1 1 1 1 1 1; 1 3 5 7 9 11; 1 9 12 10 3 4; 1 1 8 5 1 5
    parameters: 2, 5, 169
    mds: yes
    c1: 4 11 7 3 0 1
    c2: 1 9 6 9 1 0
    c3: undecodable

- template: bounded-distance-decoding
  let:
    shape: '[6, 3, 3]'
    G: matrix(F, "100222; 010210; 001102")
    r: word(F, "010201")
  answers:
    size: 6, 3
    H: 112100; 120010; 101001
    d: 3
    perfect: no
    s: 021
    decoded: undecodable

- template: nonlinear-code-by-hand
  let:
    least: 2
    W: words(F, "00000, 10011, 11100, 00111")
    R: words(F, "11100, 00011")
    sent: word(F, "10011")
  answers:
    d: 2
    detects: 1
    t: 0
    first_word: 11100
    second_word: 10011, 00111
    missed: 10100
    uncorrected: 10000

- template: shortest-detecting-code
  let:
    M: 4
    errors: 3
  answers:
    n: 6
    W: 000000, 111100, 001111, 110011

- template: shortest-correcting-code
  let:
    M: 4
    errors: 2
  answers:
    n: 8
    W: 00000000, 00011111, 11100011, 11111100

- template: encode-and-correct
  let:
    n: 7
    G: matrix(F, "1000110; 0100111; 0010101; 0001011")
    m: word(F, "1011")
    r: word(F, "1010111")
  answers:
    c: 1011000
    H: 1110100; 1101010; 0111001
    s: 100
    corrected: 1010011
    message: 1010
    capability: 2, 1

- template: hamming-and-secded-encoding
  let:
    M: words(F, "1001, 1110")
  answers:
    seven: 0011001
    eight: 00101101

- template: hamming-read-the-message
  let:
    r: word(F, "1010111")
  answers:
    s: 110
    c: 1010101
    message: 1101

- template: hamming-unseen-and-unfixed
  let:
    spots: '[position(0, 15), position(1, 15)]'
  answers:
    unseen: 100110000000000
    unfixed: 011000000000000

- template: boolean-polynomial-as-a-word
  let:
    terms: '[[], [3], [1, 2]]'
  answers:
    three: 11100001
    four: 1110000111100001

- template: reed-muller-parameters
  let:
    m: 5
  answers:
    n: 32
    k: 1, 6, 16, 26, 31, 32
    d: 32, 16, 8, 4, 2, 1
    t: 15, 7, 3, 1, 0, 0

- template: field-tables
  let:
    F: GF(16, "x^4+x+1")
    down: '[a, a^4]'
    across: '[a^2, a^7]'
  answers:
    powers: 1, θ, θ^2, θ^3, θ+1, θ^2+θ, θ^3+θ^2, θ^3+θ+1, θ^2+1, θ^3+θ, θ^2+θ+1, θ^3+θ^2+θ, θ^3+θ^2+θ+1, θ^3+θ^2+1, θ^3+1
    sums: x^2+x, x^3+1; x^2+x+1, x^3
    products: x^3, x^2+1; x^3+x^2, x^3+x^2+x

- template: count-the-subspaces
  let:
    size: 2
    n: 4
    k: 2
  answers:
    example: 35

- template: bsc-capacity
  let:
    chance: 0.11
  answers:
    formula: 1 - p log2(1/p) - (1-p) log2(1/(1-p))
    value: 0.500

- template: errors-and-erasures-channel
  let:
    flip: 0.1
    lose: 0.2
  answers:
    matrix: 1-p-q, q, p; p, q, 1-p-q
    output: 1.5219
    information: 0.3651
    capacity: 0.3651

- template: reed-solomon-hidden-modulus
  let:
    F: GF(8, "x^3+x^2+1")
    pair: '[poly(B, "x+x^2"), poly(B, "1+x^2")]'
    r: word(F, poly(F, "x^5 + x^2 + a^3 x"), 7)
  answers:
    shape: 7, 3/7
    f: x^3+x^2+1
    g: x^4 + a^2 x^3 + a^3 x^2 + x^1 + a^3
    fix.syndromes: 0, 1, a^1, a^3
    fix.positions: 3, 4
    fix.values: a^3, a^2
    fix.codeword: x^5 + a^2 x^4 + a^3 x^3 + x^2 + a^3 x^1

- template: reed-solomon-erasures-by-hand
  let:
    F: GF(16, "x^4+x+1")
    checks: 2
    m: indicator(F, 13, [3])
    sent: word(F, [0], 15)
    erased: '[position(1, 15), position(3, 15)]'
  answers:
    g: x^2 + a^5 x^1 + a^3
    capability: 1, 2
    c: x^5 + a^10 x^1 + a^3
    filled: 0, 0

- template: bch-generator-distance-rate
  let:
    m: 4
    F: GF(16, "x^4+x+1")
    t: 3
  answers:
    g: x^10+x^8+x^5+x^4+x^2+x+1
    d: 7
    rate: 1/3

- template: chance-of-errors
  let:
    n: 4
    errors: 1
    p: 0.05
  answers:
    chance: 0.1715

- template: basis-from-a-set
  let:
    S2: words(F, "1010, 0101, 1111")
  answers:
    B2: 1111, 0101

- template: basis-of-a-dual
  let:
    S1: words(F, "010, 011, 111")
    S2: words(F, "1010, 0101, 1111")
  answers:
    B1: none
    B2: 1111, 1010

- template: echelon-generator-of-a-list
  let:
    W: words(F, "00000, 11100, 00111, 11011")
  answers:
    G: 11011; 00111

- template: messages-and-rate
  let:
    F: GF(2)
    W: words(F, "00000, 11100, 00111, 11011")
  answers:
    messages: 4
    rate: 0.4

- template: encoder-table-and-trellis
  let:
    taps: words(F, "1101, 1011")
    m: word(F, "11101")
  answers:
    following: 000, 100, 000, 100, 001, 101, 001, 101, 010, 110, 010, 110, 011, 111, 011, 111
    outputs: 00, 11, 11, 00, 01, 10, 10, 01, 10, 01, 01, 10, 11, 00, 00, 11
    c: 1101000001010111

- template: shift-register-encoder
  let:
    g: poly(F, "1+x+x^3")
    M: words(F, "1001, 1011")
  answers:
    first_word: 0111001
    second_trace: 110, 101, 100, 100
    second_word: 1001011

- template: isbn-13-missed-swap
  let:
    start: '[9, 7, 8, 0, 3, 0]'
  answers:
    isbn: 9780306406157
    swapped: 9780306401657

- template: find-bch-generators
  let:
    F: GF(16, "x^4+x+1")
    wanted: '[[5, 7], [10, 4]]'
  answers:
    g: x^10 + x^8 + x^5 + x^4 + x^2 + x + 1
    g_roots: 1 2 3 4 5 6 8 9 10 12
    h: x^5 + x^4 + x^2 + 1
    h_roots: 0 1 2 4 8

- template: reed-solomon-generator-matrix
  let:
    F: GF(16, "x^4+x+1")
    d: 7
    start: 1
  answers:
    g: x^6 + a^10 x^5 + a^14 x^4 + a^4 x^3 + a^6 x^2 + a^9 x + a^6

- template: information-set-and-table
  let:
    n: 10
    H: matrix(F, "0000100111; 1011101011; 0101001101; 1001010010")
  answers:
    information: 0, 1, 2, 3, 4, 5
    cosets.table: 0000000000 0000; 0000010000 0001; 0100000000 0010; 1000001000 0011; 0010000000 0100; 1000000000 0101; 0000001000 0110; 0001000000 0111; 1000000010 1000; 1000100000 1001; 0000000100 1010; 1000000001 1011; 0000100000 1100; 0000000010 1101; 0000000001 1110; 1000000100 1111

- template: is-the-code-optimal
  let:
    n: 10
    k: 6
    known: 3
  answers:
    hamming: 4
    varshamov: 3
    optimal: yes

- template: minimal-span-and-trellis
  let:
    n: 10
    H: matrix(F, "0000100111; 1011101011; 0101001101; 1001010010")
  answers:
    G: 1101000000; 0111010000; 0010000101; 0001011000; 0000101100; 0000011110
    profile: 1 2 4 8 8 16 16 8 4 2 1

- template: bch-generator-63
  let:
    F: GF(64, "x^6+x+1")
    t: 3
  answers:
    minimal: x^6+x+1, x^6+x^4+x^2+x+1, x^6+x^5+x^2+x+1
    g: x^18+x^17+x^16+x^15+x^9+x^7+x^6+x^3+x^2+x+1

- template: make-it-linear
  let:
    W: words(F, "1100, 1110, 1010")
  answers:
    linear: no
    span: 0000, 0010, 0100, 0110, 1000, 1010, 1100, 1110

- template: minimal-polynomial-in-your-field
  let:
    m: 6
    taken: poly(F, "x^6+x^5+1")
    j: 3
  answers:
    f: x^6+x+1
    minimal: x^6+x^4+x^2+x+1

- template: distances-in-a-small-code
  let:
    n: 3
    W: words(F, "001, 111, 100, 010")
    sent: word(F, "111")
  answers:
    length: 3
    distances: 2, 2, 2, 2, 2, 2
    detects: 1
    corrects: 0
    fate: The error goes unnoticed

- template: detect-and-correct-formulas
  let:
    example: 8
  answers:
    detects: d-1
    corrects: ceil(d/2) - 1
    values: 7, 3

- template: bch-from-the-field-up
  let:
    F: GF(8, "x^3+x^2+1")
    b: a
    r: word(GF(2), "1011011")
  answers:
    g: x^3+x^2+1
    rate: 4/7
    fix.syndromes: α^3
    fix.positions: 3
    fix.codeword: 1010011
    fix.message: 0011

- template: bch-on-your-own-element
  let:
    m: word(GF(2), "10100111001")
    r: word(GF(2), "000101111000111")
  answers:
    order: 5
    b: α+1
    g: x^4+x^3+1
    c: 000110100111001
    fix.positions: 14
    fix.codeword: 000101111000110
    fix.message: 01111000110

- template: hamming-and-simplex-over-a-prime
  let:
    q: 7
    M: matrix(F, "01246435; 32261220")
    r: word(F, "45632036")
  answers:
    G: 10441516; 01246435
    H: 35100000; 33010000; 61001000; 23000100; 64000010; 12000001
    cosets: 7^6
    leaders: 13153
    c: 42632036

- template: vandermonde-code-in-full
  let:
    R: words(F, "324664, 324130")
    start: word(F, "11")
  answers:
    parameters: 6, 2, 5
    two.syndromes: 4, 6, 3, 4
    two.codeword: 104664
    whole: 110525
    one: 324230

- template: from-factors-to-a-cyclic-code
  let:
    n: 9
    g: poly(F, "x^6+x^3+1")
    m: word(F, "111")
  answers:
    factors: (x+1)(x^2+x+1)(x^6+x^3+1)
    generators: 1, x+1, x^2+x+1, x^6+x^3+1, x^3+1, x^7+x^6+x^4+x^3+x+1, x^8+x^7+x^6+x^5+x^4+x^3+x^2+x+1, x^9+1
    h: x^3+1
    G: 100100100; 010010010; 001001001
    H: 100100000; 010010000; 001001000; 000100100; 000010010; 000001001
    codewords: 000000000, 001001001, 010010010, 011011011, 100100100, 101101101, 110110110, 111111111
    c: 111111111

- template: no-perfect-code
  let:
    n: 8
    bch: '[15, 5, 3]'
  answers:
    most: 28
    ball: 576
    outside: 14336

- template: which-divisor-generates
  let:
    F: GF(16, "x^4+x+1")
    u: a
    v: a^3
  answers:
    g: x^8+x^7+x^6+x^4+1

- template: decode-by-cosets
  let:
    H: matrix(F, "0111000; 1100100; 1110010; 0010001")
    r: word(F, "1111111")
  answers:
    size: 7, 3
    G: 1000110; 0101110; 0011011
    d: 3
    t: 1
    bound: 64, 128
