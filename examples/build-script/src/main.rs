//! Says which of its arguments are keywords of Java, and translates HTTP's status codes both ways.
//!
//! `cargo run -p build-script-example -- class klass 404 OK`

mod java {
    fks::include_table!("java");
}

mod reasons {
    fks::include_table!("reasons");
}

mod codes {
    fks::include_table!("codes");
}

fn main() {
    println!("Java has {} keywords.", java::TABLE.len());
    for word in std::env::args().skip(1) {
        if java::contains(&word) {
            println!("`{word}` is one of them.");
        } else if let Some(code) = codes::get(&word) {
            println!("`{word}` is the status {code}.");
        } else if let Some(reason) = word.parse().ok().and_then(|code| reasons::get(&code)) {
            println!("The status {word} is `{reason}`.");
        } else {
            println!("`{word}` is not one of them.");
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{codes, java, reasons};

    #[test]
    fn the_table_has_the_keywords_of_the_file() {
        let keywords = include_str!("../keywords/java.txt").lines().skip(1);
        assert!(java::TABLE.iter().eq(keywords));
        assert_eq!(java::TABLE.len(), 50);
        assert!(java::TABLE.iter().all(java::contains));
        assert!(!java::contains("While"));
    }

    #[test]
    fn one_file_gives_both_directions() {
        assert_eq!(reasons::get(&404), Some(&"Not Found"));
        assert_eq!(codes::get("Not Found"), Some(&404));
        let swapped = codes::TABLE.entries().map(|(reason, code)| (*code, reason));
        assert!(
            swapped.eq(reasons::TABLE
                .entries()
                .map(|(code, reason)| (code, *reason)))
        );
    }
}
