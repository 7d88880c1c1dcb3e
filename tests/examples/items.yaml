# A slip inside a step, carried on faithfully. The verdicts are model-labelled.

- id: slip-trap-shift-2-carried  # a slip in the second shift
  kind: cyclic.error-trapping
  given: {"q": "2", "n": "15", "generator": "x^8 + x^4 + x^2 + x + 1", "received": "010011010000101", "t": "2"}
  answers: {"syndrome": "x^6 + x^4 + x^3 + x^2 + x", "shifts": "x^2 + x^3 + x^4 + x^5 + x^7, 1 + x^1 + x^2 + x^3 + x^4 + x^5 + x^6, x^1 + x^2 + x^3 + x^4 + x^5 + x^6 + x^7, 1 + x^1 + x^3 + x^5 + x^6 + x^7, 1 + x^6 + x^7, 1 + x^2 + x^4 + x^7, 1 + x^2 + x^3 + x^4 + x^5, x^1 + x^3 + x^4 + x^5 + x^6, x^2 + x^4 + x^5 + x^6 + x^7, 1 + x^1 + x^2 + x^3 + x^4 + x^5 + x^6 + x^7, 1 + x^3 + x^5 + x^6 + x^7, 1 + x^2 + x^6 + x^7, 1 + x^2 + x^3 + x^4 + x^7, 1 + x^2 + x^3 + x^5", "error": "undecodable"}
  expect: {"shifts": "partial", "error": "follow-through"}
  wrong_items: {shifts: [1]}
  least_credit: {shifts: 0.8}

- id: slip-inverse-subtraction  # 107 - 102 = 4: the quotients follow from that remainder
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

- id: values-go-with-the-student-s-positions  # the true values, reversed, happen to be the same
  kind: vandermonde.decode
  notation: {positions: from-1}
  given: {q: 11, n: 10, t: 2, received: 9 0 10 4 1 9 5 8 9 5}
  answers: {syndromes: "5, 8, 1, 0", locator: 3 x^2 + 9 x + 1, evaluator: 9 x + 5, positions: "4, 9", values: "3, 2"}
  expect: {syndromes: partial, locator: follow-through, evaluator: follow-through, positions: follow-through, values: follow-through}
