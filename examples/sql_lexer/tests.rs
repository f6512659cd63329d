use super::lexer::{Error, Kind, tokens};
use super::{SAMPLE, listing};

fn kinds(source: &str) -> Vec<Kind> {
    tokens(source)
        .unwrap()
        .iter()
        .map(|token| token.kind)
        .collect()
}

#[test]
fn the_sample() {
    let expected = r#"SELECT   select
name     name
,        ,
name     "order"
comment  -- the quotes make it a name
FROM     From
name     users
WHERE    WHERE
name     age
>=       >=
number   18.5
AND      and
name     city
<>       <>
string   'L''Aquila'
;        ;
"#;
    assert_eq!(listing(SAMPLE).unwrap(), expected);
}

#[test]
fn every_keyword_and_operator_is_one_token() {
    for &kind in Kind::KEYWORDS {
        assert_eq!(kinds(&kind.as_str().to_lowercase()), [kind]);
    }
}

#[test]
fn tokens_need_no_space_between_them() {
    use Kind::*;
    assert_eq!(
        kinds("a!=.5e-3<-1/*/ */t.é||''"),
        [
            Name,
            Unequal,
            Number,
            Less,
            Minus,
            Number,
            Comment,
            Name,
            Dot,
            Name,
            Concatenate,
            String
        ]
    );
    assert_eq!(kinds("selects Temp 1else"), [Name, Temporary, Number, Else]);
    assert_eq!(kinds(" \n"), []);
}

#[test]
fn mistakes_are_placed() {
    for (source, message) in [
        ("a 'b''", "unclosed string"),
        ("a \"", "unclosed name"),
        ("a /*/", "unclosed comment"),
        ("a !é", "unexpected character"),
    ] {
        assert_eq!(listing(source), Err(Error { at: 2, message }));
    }
}
