from replication.core.labels import fields_of, label, pretty


def test_a_label_for_a_file_and_for_a_page():
    text = label(T=100, lambda_=0.5, test="LM_mu", level=0.1)
    assert text == "T=100;lambda=0.5;LM_mu;level=0.10"
    assert fields_of(text) == {"T": 100, "lambda": 0.5, "level": 0.1}
    assert pretty(text) == "T=100;λ=0.5;LM μ;10%"
