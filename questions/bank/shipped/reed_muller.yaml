- slug: normal-form-3
  title: The polynomial of a function of three variables
  kind: boolean.normal-form
  difficulty: easy
  options: {m: 3}

- slug: normal-form-4
  title: The polynomial of a function of four variables
  kind: boolean.normal-form
  difficulty: medium
  options: {m: 4}
  steps: {polynomial: 4, order: 1}

- slug: rm-encode-first-order
  title: Encode in RM(1, 4)
  kind: rm.encode
  difficulty: easy
  options: {r: 1, m: 4}
  same_answer: [generator_matrix]

- slug: rm-encode-second-order
  title: Encode in RM(2, 4)
  kind: rm.encode
  difficulty: medium
  options: {r: 2, m: 4}
  same_answer: [generator_matrix]

- slug: rm-decode-8
  title: Correct one error in RM(1, 3)
  kind: rm.decode
  difficulty: easy
  options: {r: 1, m: 3}

- slug: rm-decode-16
  title: Correct three errors in RM(1, 4)
  kind: rm.decode
  difficulty: medium
  options: {r: 1, m: 4}

- slug: rm-decode-second-order
  title: Majority logic in RM(2, 4)
  kind: rm.decode
  difficulty: hard
  options: {r: 2, m: 4}
  steps: {votes: 3, residue: 1, message: 3, codeword: 1}
