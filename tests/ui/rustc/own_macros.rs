mod own {
    #[allow(unused_macros)]
    macro_rules! shout {
        ($word:tt) => {
            "LOUD"
        };
    }
    #[allow(unused_imports)]
    pub(crate) use {shout as concat, shout as stringify};
}

static WORDS: fks::Set<&str> = fks::fks_set![own::concat!("a"), concat!(crate::own::stringify!(b))];

fn main() {
    fks::fks_match!(#![ignore_ascii_case] match "a" { own::concat!("a") => {} _ => {} });
}
