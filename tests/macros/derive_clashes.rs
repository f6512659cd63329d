//! A variant may have the name of an item that the derive would add.

#[test]
fn the_item_is_left_out_and_the_rest_work() {
    #[derive(fks::Keywords, Debug, PartialEq)]
    #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
    enum Word {
        KEYWORDS,
        VARIANTS,
        as_str,
        from_keyword,
    }
    assert_eq!("KEYWORDS".parse(), Ok(Word::KEYWORDS));
    assert_eq!(Word::from_keyword_bytes(b"VARIANTS"), Some(Word::VARIANTS));
    assert_eq!(
        Word::from_keyword_or("x", Word::from_keyword),
        Word::from_keyword
    );
    assert_eq!(Word::as_str.to_string(), "as_str");
}
