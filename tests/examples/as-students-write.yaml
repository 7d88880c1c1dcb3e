# More of what students type, and slips inside a step. The verdicts are model-labelled.
# A comment names the kind of fault that the case guards against.

- id: misread-0-channel-probabilities  # a rounded percentage overrides the right value
  kind: channel.error-probability
  given: {"q": "2", "generator": "100101; 010001; 001010", "p": "0.1", "tolerance": "0.00001"}
  tries:
    - ["right_decoding", "0.78732 ≈ 79%", "correct"]
    - ["right_decoding", "0.78732 = 78.7%", "correct"]
    - ["undetected_error", "0.014679 ≈ 1.5%", "correct"]

- id: misread-2-inverse-gf16  # arrows keep only the last item
  kind: field.inverse
  given: {"q": "16", "modulus": "x^4 + x^3 + 1", "element": "α^5"}
  tries:
    - ["remainders", "x^2 -> x+1 -> 1", "correct"]

- id: misread-3-peel-erasures  # arrows keep only the last item
  kind: ldpc.peel
  given: {"check": "001001001100; 000011100001; 010100001010; 100000110010; 001110010000; 110000000101", "received": "?0?01110?0??"}
  tries:
    - ["rounds", "{2,11} -> {0,8} -> {10}", "correct"]

- id: misread-5-trap-two-errors  # arrows keep only the last item
  kind: cyclic.error-trapping
  given: {"q": "2", "n": "15", "generator": "x^8 + x^4 + x^2 + x + 1", "received": "010011010000101", "t": "2"}
  tries:
    - ["shifts", "00111101 -> 11110110 -> 01111011 -> 11010101 -> 10000010", "correct"]

- id: misread-7-cyclic-matrices-7  # rows above a mid-height label are dropped
  kind: cyclic.matrices
  given: {"q": "2", "n": "7", "generator": "x^4 + x^3 + x^2 + 1"}
  tries:
    - ["generator_matrix", "    [1011100]\nG = [0101110]\n    [0010111]", "correct"]
    - ["check_matrix", "    1 1 0 1 0 0 0\nH = 0 1 1 0 1 0 0\n    0 0 1 1 0 1 0\n    0 0 0 1 1 0 1", "correct"]

- id: misread-8-crc0  # != is read as =
  kind: cyclic.crc
  notation: {"elements": "integer"}
  given: {"generator": "x^4 + x^2 + x + 1", "received": "010011100000"}
  tries:
    - ["remainder", "r(x) != 0", ["incorrect", "invalid"]]
    - ["remainder", "x+1 != 0", ["incorrect", "invalid"]]

- id: refused-10-bounds-mds  # a bound or approximation sign
  kind: bounds.compare
  given: {"q": "8", "n": "7", "k": "4", "distance": "3"}
  tries:
    - ["griesmer", "at least 6", "correct"]
    - ["gilbert_varshamov", "M ≥ 1944", "correct"]

- id: refused-12-crc-check-4  # a bound or approximation sign
  kind: cyclic.crc
  given: {"generator": "x^4 + x^2 + x + 1", "received": "110101001010"}
  tries:
    - ["remainder", "x^3+x^2+x+1 ≠ 0", "correct"]

- id: refused-13-huffman-five-symbols  # a bound or approximation sign
  kind: source.huffman
  given: {"q": "2", "probabilities": "0.1, 0.05, 0.05, 0.4, 0.4"}
  tries:
    - ["kraft_sum", "K = 1 ≤ 1", "correct"]

- id: refused-15-word-list-binary  # a bound or approximation sign
  kind: code.word-list
  given: {"q": "2", "words": "000000000, 000111100, 111001111, 111110011", "received": "100110011"}
  tries:
    - ["detects", "up to 3", "correct"]
    - ["detects", "Up to 3 errors.", "correct"]
    - ["detects", "at most 3", "correct"]

- id: refused-16-bch-decode-double  # a plain word beside the answer
  kind: bch.decode
  given: {"q": "16", "modulus": "x^4 + x + 1", "t": "2", "method": "peterson", "columns": "powers", "received": "110110110000110"}
  tries:
    - ["positions", "bits 9 and 10", "correct"]
    - ["positions", "pos 9, pos 10", "correct"]
    - ["positions", "#9, #10", "correct"]

- id: refused-18-divide-prime  # a plain word beside the answer
  kind: poly.divide
  given: {"q": "7", "dividend": "5x^5 + 2x^4 + 4x^2 + 6x", "divisor": "2x^2 + 4x"}
  tries:
    - ["remainder", "remainder 6x", "correct"]
    - ["remainder", "R 6x", "correct"]

- id: refused-19-extended-hamming-8  # a plain word beside the answer
  kind: hamming.extended-decode
  given: {"r": "3", "received": "10000011"}
  tries:
    - ["error_count", "single error", "correct"]

- id: refused-21-hamming-decode-7  # a plain word beside the answer
  kind: hamming.decode
  given: {"q": "2", "check": "0100111; 1010101; 1001110", "received": "1110111"}
  tries:
    - ["positions", "index 3", "correct"]
    - ["positions", "bit 3", "correct"]

- id: refused-23-power-table-gf8  # a plain word beside the answer
  kind: field.power-table
  given: {"q": "8", "modulus": "x^3 + x^2 + 1"}
  tries:
    - ["order", "order 7", "correct"]

- id: refused-24-rs-decode-peterson  # a plain word beside the answer
  kind: rs.decode
  given: {"q": "8", "modulus": "x^3 + x^2 + 1", "t": "2", "method": "peterson", "received": "α^4, α^3, 0, α^2, α^5, α^5, α^3"}
  tries:
    - ["values", "1 at position 0, a at position 3", "correct"]
    - ["rank", "rank 2", "correct"]

- id: refused-26-word-list-binary  # a plain word beside the answer
  kind: code.word-list
  given: {"q": "2", "words": "000000000, 000111100, 111001111, 111110011", "received": "100110011"}
  tries:
    - ["distance", "min distance 4", "correct"]

- id: refused-27-bch-construct-15  # a remark after the answer
  kind: bch.construct
  given: {"q": "16", "modulus": "x^4 + x + 1", "t": "2"}
  tries:
    - ["rate", "7/15 (0.467)", "correct"]

- id: refused-29-bch-encode-double  # a remark after the answer
  kind: bch.encode
  given: {"q": "16", "modulus": "x^4 + x + 1", "t": "2", "message": "0001011"}
  tries:
    - ["codeword", "100000010001011 (1+x^7+x^11+x^13+x^14)", "correct"]

- id: refused-30-bounds-mds  # a remark after the answer
  kind: bounds.compare
  given: {"q": "8", "n": "7", "k": "4", "distance": "3"}
  tries:
    - ["singleton", "8^5 (32768)", "correct"]
    - ["gilbert_varshamov", "1943.6, so 1944", "correct"]

- id: refused-32-channel-probabilities-exact  # a remark after the answer
  kind: channel.error-probability
  given: {"q": "2", "generator": "10101; 01010", "p": "1/5", "tolerance": "0"}
  tries:
    - ["undetected_error", "81/3125 (= 0.02592)", "correct"]

- id: refused-34-giveup  # a remark after the answer
  kind: bch.decode
  notation: {"elements": "integer"}
  given: {"q": "16", "modulus": "x^4 + x + 1", "t": "2", "method": "peterson", "columns": "powers", "received": "110001011011100"}
  tries:
    - ["codeword", "undecodable (more than 2 errors)", "correct"]

- id: refused-35-hamming-decode-7  # a remark after the answer
  kind: hamming.decode
  given: {"q": "2", "check": "0100111; 1010101; 1001110", "received": "1110111"}
  tries:
    - ["positions", "3 (the 4th bit)", "correct"]
    - ["positions", "3 (counting from 0)", "correct"]

- id: refused-37-inverse-prime  # a remark after the answer
  kind: field.inverse
  given: {"q": "107", "element": "51"}
  tries:
    - ["cofactor", "1 = 21*51 - 10*107, so t = 21", "correct"]

- id: refused-39-multiply-bytes  # a remark after the answer
  kind: field.multiply
  notation: {"elements": "hex"}
  given: {"q": "256", "modulus": "x^8 + x^4 + x^3 + x + 1", "a": "66", "b": "A7"}
  tries:
    - ["product", "96 (hex)", "correct"]

- id: refused-40-multiply-gf16  # a remark after the answer
  kind: field.multiply
  notation: {"elements": "polynomial"}
  given: {"q": "16", "modulus": "x^4 + x + 1", "a": "α^3 + 1", "b": "α^2 + α + 1"}
  tries:
    - ["product", "a^3 + a (= a^9)", "correct"]

- id: refused-42-rs-decode-peterson  # a remark after the answer
  kind: rs.decode
  given: {"q": "8", "modulus": "x^3 + x^2 + 1", "t": "2", "method": "peterson", "received": "α^4, α^3, 0, α^2, α^5, α^5, α^3"}
  tries:
    - ["rank", "2 (full rank)", "correct"]

- id: refused-44-trap-two-errors  # a remark after the answer
  kind: cyclic.error-trapping
  given: {"q": "2", "n": "15", "generator": "x^8 + x^4 + x^2 + x + 1", "received": "010011010000101", "t": "2"}
  tries:
    - ["shifts", "s1=x^7+x^5+x^4+x^3+x^2\ns2=x^6+x^5+x^3+x^2+x+1\ns3=x^7+x^6+x^4+x^3+x^2+x\ns4=x^7+x^5+x^3+x+1\ns5=x^6+1 (trapped)", "correct"]

- id: refused-45-word-list-binary  # a remark after the answer
  kind: code.word-list
  given: {"q": "2", "words": "000000000, 000111100, 111001111, 111110011", "received": "100110011"}
  tries:
    - ["nearest", "111110011 (c4)", "correct"]
    - ["corrects", "t = 1 as 2t+1 <= 4", "correct"]
    - ["corrects", "1 (d=4)", "correct"]

- id: refused-46-bch-construct-15  # a trailing modulus
  kind: bch.construct
  given: {"q": "16", "modulus": "x^4 + x + 1", "t": "2"}
  tries:
    - ["generator", "x^8+x^7+x^6+x^4+1 over GF(2)", "correct"]

- id: refused-48-hamming-decode-prime  # a trailing modulus
  kind: hamming.decode
  notation: {"positions": "from-1"}
  given: {"q": "7", "check": "41205415; 01612253", "received": "50404431"}
  tries:
    - ["syndrome", "s = (2, 2) mod 7", "correct"]

- id: refused-49-multiply-gf16  # a trailing modulus
  kind: field.multiply
  notation: {"elements": "polynomial"}
  given: {"q": "16", "modulus": "x^4 + x + 1", "a": "α^3 + 1", "b": "α^2 + α + 1"}
  tries:
    - ["product", "x^3+x mod x^4+x+1", "correct"]
    - ["product", "a^3+a (mod a^4+a+1)", "correct"]

- id: refused-51-trap-two-errors  # a trailing modulus
  kind: cyclic.error-trapping
  given: {"q": "2", "n": "15", "generator": "x^8 + x^4 + x^2 + x + 1", "received": "010011010000101", "t": "2"}
  tries:
    - ["error", "x^10+x mod (x^15-1)", "correct"]

- id: refused-52-bch-construct-15  # labels, separators or notation
  kind: bch.construct
  given: {"q": "16", "modulus": "x^4 + x + 1", "t": "2"}
  tries:
    - ["generator", "x^8+x^7+x^6+x^4+1 = g(x)", "correct"]
    - ["rate", "⁷⁄₁₅", "correct"]
    - ["rate", "7/15 = 46.7%", "correct"]

- id: refused-54-bit-flip-two-rounds  # labels, separators or notation
  kind: ldpc.bit-flip
  given: {"check": "010000110001100; 000101000000110; 100100001000001; 010000101100010; 010110000010000; 001010001001000; 100010010110100; 001000010000011; 101001100000000; 000001000111001", "received": "000111000111000"}
  tries:
    - ["flips", "{0,1,6} then {6}", "correct"]

- id: refused-55-channel-probabilities  # labels, separators or notation
  kind: channel.error-probability
  given: {"q": "2", "generator": "100101; 010001; 001010", "p": "0.1", "tolerance": "0.00001"}
  tries:
    - ["weights", "A0=1, A2=2, A3=2, A4=1, A5=2, rest 0", "correct"]
    - ["undetected_error", "1,4679 %", "correct"]

- id: refused-57-crc-encode-4  # labels, separators or notation
  kind: cyclic.crc-encode
  notation: {"order": "high-first"}
  given: {"generator": "x^4 + x^2 + x + 1", "message": "10000100"}
  tries:
    - ["remainder", "0b1100", "correct"]

- id: refused-59-cyclic-matrices-7  # labels, separators or notation
  kind: cyclic.matrices
  given: {"q": "2", "n": "7", "generator": "x^4 + x^3 + x^2 + 1"}
  tries:
    - ["generator_matrix", "1011100 / 0101110 / 0010111", "correct"]
    - ["generator_matrix", "g: 1011100\nxg: 0101110\nx^2g: 0010111", "correct"]

- id: refused-60-cyclotomic-binary  # labels, separators or notation
  kind: field.cosets
  given: {"q": "2", "n": "17"}
  tries:
    - ["cosets", "{1->2->4->8->16->15->13->9}, {3->6->12->7->14->11->5->10}", "correct"]

- id: refused-62-giveup  # labels, separators or notation
  kind: bch.decode
  notation: {"elements": "integer"}
  given: {"q": "16", "modulus": "x^4 + x + 1", "t": "2", "method": "peterson", "columns": "powers", "received": "110001011011100"}
  tries:
    - ["codeword", "*undecodable*", "correct"]

- id: refused-64-linear-matrices-prime  # labels, separators or notation
  kind: linear.matrices
  given: {"q": "7", "generator": "04505; 14563"}
  tries:
    - ["standard_generator", "[1 0 0 6 5; 0 1 3 0 3] = [I | A]", "correct"]
    - ["standard_generator", "[0 4 5 0 5; 1 4 5 6 3] ~ [1 0 0 6 5; 0 1 3 0 3]", "correct"]

- id: refused-65-linear-parameters-binary  # labels, separators or notation
  kind: linear.parameters
  given: {"q": "2", "generator": "010010010; 101101100; 001000011"}
  tries:
    - ["codewords", "0, 001000011, 010010010, 011010001, 100101111, 101101100, 110111101, 111111110", "correct"]

- id: refused-67-multiply-bytes  # labels, separators or notation
  kind: field.multiply
  notation: {"elements": "hex"}
  given: {"q": "256", "modulus": "x^8 + x^4 + x^3 + x + 1", "a": "66", "b": "A7"}
  tries:
    - ["product", "96h", "correct"]

- id: refused-69-rm-encode-first-order  # labels, separators or notation
  kind: rm.encode
  given: {"r": "1", "m": "4", "message": "00110"}
  tries:
    - ["generator_matrix", "1: 1111111111111111\nv1: 0101010101010101\nv2: 0011001100110011\nv3: 0000111100001111\nv4: 0000000011111111", "correct"]
    - ["generator_matrix", "1 = 1111111111111111\nv1 = 0101010101010101\nv2 = 0011001100110011\nv3 = 0000111100001111\nv4 = 0000000011111111", "correct"]

- id: refused-70-rs-decode-bytes  # labels, separators or notation
  kind: rs.decode
  notation: {"elements": "hex", "order": "high-first"}
  given: {"q": "256", "modulus": "x^8 + x^4 + x^3 + x^2 + 1", "t": "2", "first_root": "0", "length": "10", "method": "peterson", "received": "1C, A6, AE, 55, CC, 5B, 8F, B8, 0E, 18"}
  tries:
    - ["syndromes", "F7h, 97h, C0h, 62h", "correct"]
    - ["syndromes", "F7:97:C0:62", "correct"]

- id: refused-72-standard-array-binary  # labels, separators or notation
  kind: linear.standard-array
  given: {"q": "2", "generator": "10110; 01001"}
  tries:
    - ["table", "00000, 10110, 01001, 11111\n-----\n10000, 00110, 11001, 01111\n00001, 10111, 01000, 11110\n00100, 10010, 01101, 11011\n00010, 10100, 01011, 11101\n10001, 00111, 11000, 01110\n00101, 10011, 01100, 11010\n00011, 10101, 01010, 11100", "correct"]

- id: refused-74-word-list-binary  # labels, separators or notation
  kind: code.word-list
  given: {"q": "2", "words": "000000000, 000111100, 111001111, 111110011", "received": "100110011"}
  tries:
    - ["distance", "4 = d", "correct"]
    - ["distance", "d = 4 = d(c1,c2)", "correct"]

- id: refused-75-bch-construct-15  # pasted program output
  kind: bch.construct
  given: {"q": "16", "modulus": "x^4 + x + 1", "t": "2"}
  tries:
    - ["generator", "BinaryPolynomial(0b111010001)", "correct"]
    - ["generator", "0b111010001", "correct"]
    - ["generator", "Poly(x**8 + x**7 + x**6 + x**4 + 1, x, modulus=2)", "correct"]

- id: refused-77-divide-prime  # pasted program output
  kind: poly.divide
  given: {"q": "7", "dividend": "5x^5 + 2x^4 + 4x^2 + 6x", "divisor": "2x^2 + 4x"}
  tries:
    - ["quotient", "Poly(-x**3 + 3*x**2 + x, x, modulus=7)", "correct"]
    - ["remainder", "Poly(-x, x, modulus=7)", "correct"]

- id: refused-78-factor-repeated  # pasted program output
  kind: cyclic.factor
  given: {"q": "2", "n": "14"}
  tries:
    - ["factors", "([Poly(x + 1, GF(2)), Poly(x^3 + x + 1, GF(2)), Poly(x^3 + x^2 + 1, GF(2))], [2, 2, 2])", "correct"]

- id: refused-80-huffman-five-symbols  # pasted program output
  kind: source.huffman
  given: {"q": "2", "probabilities": "0.1, 0.05, 0.05, 0.4, 0.4"}
  tries:
    - ["code", "[(1, 1, 0), (1, 1, 1, 0), (1, 1, 1, 1), (0,), (1, 0)]", "correct"]

- id: refused-82-rs-decode-bytes  # pasted program output
  kind: rs.decode
  notation: {"elements": "hex", "order": "high-first"}
  given: {"q": "256", "modulus": "x^8 + x^4 + x^3 + x^2 + 1", "t": "2", "first_root": "0", "length": "10", "method": "peterson", "received": "1C, A6, AE, 55, CC, 5B, 8F, B8, 0E, 18"}
  tries:
    - ["syndromes", "['0xf7', '0x97', '0xc0', '0x62']", "correct"]

- id: refused-83-inverse-gf16  # x for α, just after steps in x
  kind: field.inverse
  given: {"q": "16", "modulus": "x^4 + x^3 + 1", "element": "α^5"}
  tries:
    - ["inverse", "x^3+x", "correct"]

- id: refused-85-crc-check-4  # yes, no or none in words
  kind: cyclic.crc
  given: {"generator": "x^4 + x^2 + x + 1", "received": "110101001010"}
  tries:
    - ["error_detected", "Yes (remainder is not 0)", "correct"]
    - ["error_detected", "Yes, the remainder is non-zero", "correct"]

- id: refused-87-isbn-detect  # yes, no or none in words
  kind: code.check-digit
  given: {"scheme": "isbn-10", "number": "6018159083"}
  tries:
    - ["error_detected", "Yes, error detected", "correct"]
    - ["error_detected", "yes (210 mod 11 = 1)", "correct"]
    - ["error_detected", "Error detected", "correct"]

- id: refused-88-linear-dual-binary  # yes, no or none in words
  kind: linear.dual
  given: {"q": "2", "generator": "100111; 111001; 000110"}
  tries:
    - ["is_self_dual", "Yes, C = C⊥", "correct"]
    - ["is_self_dual", "self-dual", "correct"]

- id: refused-90-sphere-packing-binary  # yes, no or none in words
  kind: bounds.sphere-packing
  given: {"q": "2", "n": "22", "t": "2", "k": "14"}
  tries:
    - ["divides_space", "it does not", "correct"]
    - ["bound_holds", "Yes, 16384 < 16513", "correct"]
    - ["bound_holds", "yes since 2^14 <= 16513", "correct"]
    - ["is_perfect", "not perfect", "correct"]
    - ["is_perfect", "No - not perfect", "correct"]

- id: slip-trap-shift-2-carried  # the same, with the slip in the second shift
  kind: cyclic.error-trapping
  given: {"q": "2", "n": "15", "generator": "x^8 + x^4 + x^2 + x + 1", "received": "010011010000101", "t": "2"}
  answers: {"syndrome": "x^6 + x^4 + x^3 + x^2 + x", "shifts": "x^2 + x^3 + x^4 + x^5 + x^7, 1 + x^1 + x^2 + x^3 + x^4 + x^5 + x^6, x^1 + x^2 + x^3 + x^4 + x^5 + x^6 + x^7, 1 + x^1 + x^3 + x^5 + x^6 + x^7, 1 + x^6 + x^7, 1 + x^2 + x^4 + x^7, 1 + x^2 + x^3 + x^4 + x^5, x^1 + x^3 + x^4 + x^5 + x^6, x^2 + x^4 + x^5 + x^6 + x^7, 1 + x^1 + x^2 + x^3 + x^4 + x^5 + x^6 + x^7, 1 + x^3 + x^5 + x^6 + x^7, 1 + x^2 + x^6 + x^7, 1 + x^2 + x^3 + x^4 + x^7, 1 + x^2 + x^3 + x^5", "error": "undecodable"}
  expect: {"shifts": "partial", "error": "follow-through"}
  wrong_items: {shifts: [1]}
  least_credit: {shifts: 0.8}

- id: slip-inverse-subtraction  # 107 - 102 = 4: the quotients follow from that remainder, and the first is right
  kind: field.inverse
  given: {"q": "107", "element": "51"}
  answers: {"quotients": "2,12,1", "remainders": "4,3,1", "cofactor": "-27", "inverse": "80"}
  expect: {"quotients": ["partial", "follow-through"], "remainders": ["partial", "incorrect"], "cofactor": "follow-through", "inverse": "follow-through"}

- id: slip-viterbi-block-1  # one wrong metric, carried on faithfully
  kind: convolutional.viterbi
  given: {"generators": "1+D+D^2, 1+D^2", "termination": "zero-tail", "received": "11111100011011"}
  answers: {"metrics": "(2,x,1,x), (4,2,2,2), (2,3,4,3), (2,4,3,4), (3,4,3,3), (4,3,x,x), (3,x,x,x)", "path": "10, 01, 00, 00, 10, 01, 00", "codeword": "11101100111011", "message": "10001"}
  expect: {"metrics": "partial"}
  wrong_items: {metrics: [2]}
  least_credit: {metrics: 0.8}

- id: one-cell-in-the-student-s-own-column-order
  kind: linear.standard-array
  given: {q: 2, generator: 10110; 01011}
  answers:
    table: 00000 10110 11101 01011; 10000 00110 01101 11011; 01000 11110 10111 00011; 00100 10010 11001 01111; 00010 10100 11111 01001; 00001 10111 11100 01010; 11000 01110 00101 10011; 10001 00111 01100 11010
  expect: {table: partial}
  wrong_items: {table: [10]}
  least_credit: {table: 0.85}

- id: one-quotient-with-a-space
  kind: rs.decode
  given: {q: 7, t: 1, method: euclid, received: "200000"}
  tries:
    - [quotients, "4 z + 3", correct]
    - [quotients, "(4 z + 3)", correct]
    - [quotients, "[4 z + 3]", correct]
    - [quotients, "4 z + 3,", correct]

- id: one-quotient-in-the-style-of-the-typing-guide
  kind: rs.decode
  given: {q: 8, modulus: x^3+x+1, t: 1, method: euclid, received: 0 1 0 0 0 0 0}
  tries:
    - [quotients, a^5 z + a^4, correct]
    - [quotients, '\alpha^{5} z + \alpha^{4}', correct]

- id: ternary-error-value-under-bits
  kind: bch.decode
  notation: {elements: bits}
  given: {q: 9, modulus: x^2+x+2, t: 2, received: "20000000"}
  answers: {positions: "0", values: "2"}

- id: values-go-with-the-student-s-positions  # the true values, reversed, happen to be the same
  kind: vandermonde.decode
  notation: {positions: from-1}
  given: {q: 11, n: 10, t: 2, received: 9 0 10 4 1 9 5 8 9 5}
  answers: {syndromes: "5, 8, 1, 0", locator: 3 x^2 + 9 x + 1, evaluator: 9 x + 5, positions: "4, 9", values: "3, 2"}
  expect: {syndromes: partial, locator: follow-through, evaluator: follow-through, positions: follow-through, values: follow-through}
