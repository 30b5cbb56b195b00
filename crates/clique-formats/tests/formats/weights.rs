use clique_formats::{Error, ErrorKind, GraphFile, ReadOptions};

use crate::{assert_refused, open};

fn weights(file: &GraphFile) -> Vec<String> {
    file.graph().weights().unwrap().iter().map(|&weight| file.scale().format(weight)).collect()
}

fn from_rows(text: &str) -> Result<Vec<String>, Error> {
    let mut file = open("-", "a,New York\nNew York,c\n");
    file.read_weights(text.as_bytes(), "weights", &ReadOptions::new())?;
    Ok(weights(&file))
}

#[test]
fn decimals_stay_exact() {
    let file = open("-", "p edge 5 0\nn 1 0.1\nn 2 2,5\nn 3 1.5e-3\nn 4 0\n");
    assert_eq!(weights(&file), ["0.1", "2.5", "0.0015", "0", "1"]);
    let scale = file.scale();
    assert_eq!(
        (scale.at_least("0.00011").unwrap(), scale.at_most("0.00019").unwrap()),
        (Some(2), 1)
    );
    assert_eq!(scale.at_least("1e30").unwrap(), None);
    assert_eq!(weights(&open("-", "p edge 1 0\nn 1 9007199254740993\n")), ["9007199254740993"]);
}

#[test]
fn a_weight_that_is_replaced_leaves_no_trace() {
    let file = open("-", "p edge 2 0\nn 2 0.1\nn 2 9\n");
    assert_eq!(file.graph().weights(), Some(&[1, 9][..]));
    assert!(crate::warnings(&file).contains("lines 2 and 3"));
}

#[test]
fn bad_weights_are_refused() {
    let refuse =
        |weight, kind, says| assert_refused("x", format!("p edge 2 0\nn 1 {weight}\n"), kind, says);
    refuse("-3", ErrorKind::Weight, "line 2: expected a weight that is not negative");
    refuse("NaN", ErrorKind::Weight, "`NaN`");
    refuse("1,234", ErrorKind::Ambiguous, "thousands");
    refuse("1e-19", ErrorKind::Limit, "decimal places");
    refuse("18446744073709551615", ErrorKind::Limit, "total weight");
}

#[test]
fn a_weights_file_is_read_like_any_table() {
    for text in [
        "a,2.5\nNew York,3\n",
        "a 2.5\n\"New York\" 3\n",
        "\u{feff}Sizes;\r\n;\r\nTown;Size\r\na;2,5\r\nNew York;3\r\n",
        "Id,Label,Weight\na,A,2.5\nNew York,NY,3\n",
        "# note\na\t2.5\nNew York\t3\na\t2.50\n",
    ] {
        assert_eq!(from_rows(text).unwrap(), ["2.5", "3", "1"], "{text}");
    }
}

#[test]
fn a_weights_file_may_have_an_index_hashtags_and_respelt_ids() {
    assert_eq!(from_rows(",town,weight\n0,a,2.5\n1,New York,3\n").unwrap(), ["2.5", "3", "1"]);
    assert_eq!(from_rows(",town,size\n0,a,2.5\n1,New York,3\n").unwrap(), ["2.5", "3", "1"]);
    assert_eq!(from_rows(",0\na,2.5\nNew York,3\n").unwrap(), ["2.5", "3", "1"]);
    for (graph, rows) in
        [("#a,#b\n#b,#c\n#c,#a\n", "# note\n#a,5\n#c,7\n"), ("1 2\n2 3\n", "1.0,5\n3.0,7\n")]
    {
        let mut file = open("-", graph);
        file.read_weights(rows.as_bytes(), "weights", &ReadOptions::new()).unwrap();
        assert_eq!(weights(&file), ["5", "1", "7"]);
    }
}

#[test]
fn a_weights_file_without_rows_gets_a_warning() {
    for text in ["", "\n\n", "vertex,weight\n", "# none\n"] {
        let mut file = open("-", "a,b\nb,c\n");
        file.read_weights(text.as_bytes(), "weights", &ReadOptions::new()).unwrap();
        assert!(crate::warnings(&file).contains("every vertex weighs 1"), "{text}");
    }
}

#[test]
fn faults_of_a_weights_file() {
    for (text, says) in [
        ("z,1\na,2\n", "weights: line 1: unknown vertex `z`"),
        ("a,heavy\nc,1\n", "line 1: expected a weight, found `heavy`"),
        ("c,1\na,2,5\n", "line 2: expected a vertex and its weight"),
        ("z,2,5\na,1\n", "line 1: expected a vertex and its weight"),
        ("a,1\na,2\n", "lines 1 and 2"),
    ] {
        let message = from_rows(text).unwrap_err().to_string();
        assert!(message.contains(says), "{message}");
    }
}
