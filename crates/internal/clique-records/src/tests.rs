use crate::{PartTag, Parts, Record, to_json};

/// The whole record, without its effort, from the other fields of each part.
fn merged(answers: &[&str]) -> Result<String, String> {
    let (mut parts, count) = (Parts::default(), answers.len());
    for (answer, part) in answers.iter().zip(1..) {
        let effort = r#""algorithm":"a","nodes":1,"seconds":0.25"#;
        let json = format!(r#"{{{answer},{effort},"part":{part},"parts":{count},"search":"0"}}"#);
        parts.read(json.as_bytes(), "file")?;
    }
    let json = match parts.merge()? {
        Record::Best(best) => to_json(&best, |_| false),
        Record::Counts(counts) => to_json(&counts, |_| false),
    };
    let effort = format!(r#","algorithm":"a","nodes":{count},"seconds":{:.6}"#, count as f64 / 4.0);
    Ok(json[1..json.len() - 1].replace(&effort, ""))
}

fn set(weight: &str, vertices: &[u32], key: &str, bound: &str) -> String {
    let (size, vertices) = (vertices.len(), to_json(&vertices, |_| false));
    format!(
        r#""size":{size},"weight":{weight},"vertices":{vertices},"optimal":true,"{key}":{bound}"#
    )
}

fn assert_beats(winner: &str, loser: &str) {
    assert_eq!(merged(&[winner, loser]).as_deref(), Ok(winner));
    assert_eq!(merged(&[loser, winner]).as_deref(), Ok(winner));
}

#[test]
fn the_heaviest_clique_wins_by_its_last_digit() {
    let clique = |weight, vertices| set(weight, vertices, "upper_bound", weight);
    assert_beats(&clique("10", &[1]), &clique("9.5", &[2]));
    assert_beats(&clique("1.000000000000000002", &[1]), &clique("1.000000000000000001", &[2]));
    assert_beats(&clique("0", &[1]), &clique("0", &[]));
}

#[test]
fn the_lightest_cover_wins_and_no_answer_does_not() {
    let cover = |weight, vertices, bound| set(weight, vertices, "lower_bound", bound);
    let light = cover("9.5", &[1, 2], "9.5");
    for loser in [
        cover("10", &[3], "10"),
        cover("9.5", &[1, 2, 3], "9.5"),
        cover("0", &[], "12"),
        cover("0", &[], "null"),
    ] {
        assert_beats(&light, &loser);
    }
    assert_beats(&cover("0", &[], "0"), &light);
    let fault = merged(&[&light, &set("1", &[1], "upper_bound", "1")]).unwrap_err();
    assert!(fault.contains("foreign"), "{fault}");
}

#[test]
fn counts_keep_every_digit_and_vertices_their_order() {
    let counts = |n: String| {
        format!(
            r#""total":{n},"by_size":{{"2":{n},"10":{n}}},"complete":true,"per_vertex":{{"b":{n},"a":{n}}}"#
        )
    };
    let [one, two, three] = ["1", "2", "3"].map(|digit| counts(digit.repeat(400)));
    assert_eq!(merged(&[&one, &two]), Ok(three));
}

#[test]
fn a_number_with_a_sign_is_refused() {
    assert!(merged(&[&set("-1", &[1], "upper_bound", "1")]).is_err());
}

#[test]
fn control_characters_are_escaped() {
    let json = to_json(&"é\u{1b}[2J\u{9b}\u{202e}\"\\/\n\u{8}\u{c}=", |c| c == '=');
    assert_eq!(json, r#""é\u001b[2J\u009b\u202e\"\\/\u000a\u0008\u000c\u003d""#);
}

#[test]
fn a_part_without_a_digest_goes_only_with_parts_of_the_first_method() {
    let old: PartTag =
        serde_json::from_str(r#"{"part":1,"parts":2,"search":"00000000000000ab"}"#).unwrap();
    let [unknown, same, other] = [None, Some(0xab), Some(0xcd)].map(|it| PartTag::new(2, 2, it));
    assert!(unknown.agrees_with(&old) && unknown.agrees_with(&unknown) && same.agrees_with(&old));
    assert!(
        !unknown.agrees_with(&same) && !other.agrees_with(&unknown) && !other.agrees_with(&old)
    );
}
