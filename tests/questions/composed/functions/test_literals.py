from questions.sheet import solve_problem


def test_a_long_literal_may_part_its_words_with_commas():
    listed = ", ".join(f"{number:031b}" for number in range(1000))
    part = {"name": "ones", "ask": "How many ones?", "answer": "sum([weight(w) for w in W])"}
    problem = {"kind": "composed", "let": {"W": f'words(GF(2), "{listed}")'}, "parts": [part]}
    assert solve_problem(problem)["answers"] == {"ones": str(listed.count("1"))}
