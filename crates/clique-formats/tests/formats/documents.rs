//! GraphML, GEXF, GML, DOT, Pajek and JSON.

use clique_formats::ErrorKind::*;
use clique_formats::Format::*;
use clique_formats::ReadOptions;

use crate::{
    assert_reads_as, assert_refused, assert_refused_with, condition, open, open_with, outline,
};

/// Each has the path `A&n`, `Bo`, `Cy` and the lone `Di`. `Bo` has a `size` of 2.5, and the second
/// edge a `score` of 9.
const DOCUMENTS: [(clique_formats::Format, &str); 6] = [
    (
        GraphMl,
        r#"<?xml version="1.0"?><!-- by hand -->
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="k0" for="node" attr.name="name"/><key id="k1" for="node" attr.name="size"/>
<key id="k2" for="edge" attr.name="score"><default>1</default></key>
<graph edgedefault="undirected">
<node id="n0"><data key="k0">A&amp;n</data></node>
<node id="n1"><data key="k0"><![CDATA[Bo]]></data><data key="k1">2.5</data></node>
<edge source="n0" target="n1"/><edge source="n1" target="n2"><data key="k2">9</data></edge>
<node id="n2"><data key="k0">C&#121;</data></node><node id="n3"><data key="k0">Di</data></node>
</graph></graphml>"#,
    ),
    (
        Gexf,
        r#"<gexf version="1.3"><graph>
<attributes class="node"><attribute id="0" title="size"/></attributes>
<attributes class="edge"><attribute id="0" title="score"/></attributes>
<nodes><node id="0" label="A&amp;n"/>
<node id="1" label="Bo"><attvalues><attvalue for="0" value="2.5"/></attvalues></node>
<node id="2" label="Cy"/><node id="3" label="Di"/></nodes>
<edges><edge source="0" target="1"/>
<edge source="1" target="2"><attvalues><attvalue for="0" value="9"/></attvalues></edge></edges>
</graph></gexf>"#,
    ),
    (
        Gml,
        r#"Creator "hand"
graph
[ # a note
  node [ id 7 label "A&#38;n" graphics [ id 1 ] ] node [ id 8 label "Bo" size 2.5 ]
  node [ id 9 label "Cy" ] node [ id 1 label "Di" ]
  edge [ source 7 target 8 ] edge [ source 8 target 9 score 9 ]
]"#,
    ),
    (
        Dot,
        r#"/* by hand */ strict graph "G 1" {
  rankdir = LR; node [shape=box]
  "A" + "&n":port -- Bo // a note
  subgraph cluster { edge [score=9]; Bo -- <Cy> }
  Bo [size=2.5, label="a -- b"]; Di
}"#,
    ),
    (
        Json,
        r#"{"nodes": [{"name": "A&n"}, {"name": "Bo", "size": 2.5}, {"name": "Cy", "size": NaN},
{"name": "Di"}], "links": [{"source": 0, "target": 1}, {"source": 1, "target": 2, "score": 9}]}"#,
    ),
    (
        Json,
        r#"{"elements": {"nodes": [{"data": {"id": "A\u0026n"}}, {"data": {"id": "Bo", "size": 2.5}},
{"data": {"id": "Cy"}}, {"data": {"id": "Di"}}], "edges": [{"data": {"source": "A&n", "target": "Bo"}},
{"data": {"source": "Bo", "target": "Cy", "score": 9}}]}}"#,
    ),
];

#[test]
fn documents_give_names_weights_and_values() {
    for (format, text) in DOCUMENTS {
        assert_reads_as(format, text, "A&n-Bo Bo-Cy Di");
        assert!(!open("x", text).graph().is_weighted());
        let weighted = open_with("x", text, ReadOptions::new().weight_attribute("size"));
        assert_eq!(weighted.graph().weights(), Some(&[10, 25, 10, 10][..]), "{format}");
        assert_eq!(outline(&open_with("x", text, condition("score > 5"))), "Bo-Cy A&n Di");
        assert_refused_with(
            "x",
            text,
            ReadOptions::new().weight_attribute("mass"),
            NotFound,
            "`mass`",
        );
        assert_refused_with("x", text, condition("p < 1"), NotFound, "`p`");
    }
}

#[test]
fn json_has_many_layouts() {
    for text in [
        r#"[["a", "b"], ["b", "c"]]"#,
        r#"[["a", "b", {"w": 1}], ["b", "c", {}]]"#,
        r#"[{"from": "a", "to": "b"}, {"from": "b", "to": "c"}]"#,
        r#"{"a": ["b"], "b": ["a", "c"]}"#,
        r#"{"a": {"b": {}}, "b": {"c": {"weight": 2}}}"#,
        r#"{"source": {"0": "a", "1": "b"}, "target": {"0": "b", "1": "c"}}"#,
        r#"{"0": {"source": "a", "target": "b"}, "1": {"source": "b", "target": "c"}}"#,
        r#"{"a": {"b": 2, "c": 0}, "b": {"a": null, "c": 1}, "c": {"a": null}}"#,
        r#"{"nodes": ["a", "b", "c"], "edges": [["a", "b"], ["b", "c"]]}"#,
        r#"{"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "adjacency": [[{"id": "b"}], [{"id": "c"}], []]}"#,
    ] {
        assert_reads_as(Json, text, "a-b b-c");
    }
    assert_refused(
        "x",
        r#"{"a": {"a": 1, "b": 0.2}, "b": {"a": 0.2, "b": 1}}"#,
        Ambiguous,
        "--where",
    );
    assert_refused("x", "[[0, 1, 0], [1, 0, 1], [0, 1, 0]]", Syntax, "not a matrix");
    assert_refused("x", r#"{"u": [1, 2, 3], "v": [2, 3, 4]}"#, Ambiguous, "`source` and `target`");
}

#[test]
fn pajek_has_pairs_lists_and_matrices() {
    let vertices = "% note\n*Network x\n*vertices 4\n1 \"New York\" 0.1 0.2\n2 b\n3 \"c\"\n";
    for links in [
        "*Edges\n1 2 1\n*Arcs\n2 3\n",
        "*Edgeslist\n2 1 3\n",
        "*Matrix\n0 1 0 0\n1 0 2 0\n0 0 0 0\n0 0 0 0\n",
    ] {
        assert_reads_as(Pajek, &format!("{vertices}{links}"), "New York-b b-c 4");
    }
    assert_refused("x", vertices, CutShort, "`*Edges`");
    assert_refused("x", format!("{vertices}*Edges\n1 5\n"), UnknownVertex, "line 8");
}

#[test]
fn faults_of_structure_are_refused() {
    let graphml = |inside| format!("<graphml><graph>\n<node id='a'/>\n{inside}</graph></graphml>");
    assert_refused("x", graphml("<edge source='a' target='b'/>"), UnknownVertex, "line 3");
    assert_refused("x", graphml("<node id='a'/>"), Syntax, "no other node has");
    assert_refused("x", graphml("<hyperedge/>"), Syntax, "two ends");
    assert_refused("x", graphml("</graph><graph>"), Syntax, "found 2");
    assert_refused("x", "graph { a }\ngraph { b }", Syntax, "line 2");
    assert_refused("x", "graph [\nedge [ source 1 ]\n]", Syntax, "line 2: expected `target`");
}

#[test]
fn entities_are_not_expanded() {
    for declaration in ["\"text\"", "SYSTEM \"Cargo.toml\""] {
        for node in ["<node id='&x;'/>", "<node id='a'><data key='name'>&x;</data></node>"] {
            let text = format!(
                "<!DOCTYPE graphml [<!ENTITY x {declaration}>]><graphml><graph>{node}</graph></graphml>"
            );
            assert_refused("x", text, Syntax, "entity");
        }
    }
}

#[test]
fn nesting_has_a_limit() {
    for (start, level) in [("<graphml>", "<a>"), ("[", "["), ("graph [", "a ["), ("graph {", "{")] {
        assert_refused("x", start.to_owned() + &level.repeat(100_000), Limit, "the limit is 100");
    }
}
