use fks::{Set, fks_match, fks_set};

/// One key of 2^n pieces, for n marks.
macro_rules! doubled {
    ([] $($piece:tt)*) => { fks_set![concat!($($piece),*)] };
    ([x $($mark:tt)*] $($piece:tt)*) => { doubled!([$($mark)*] $($piece)* $($piece)*) };
}

/// A table of 2^n keys, for n marks.
macro_rules! many {
    ($layout:tt [] $($key:tt)*) => { fks_set![#![layout = $layout] $(concat! $key),*] };
    ($layout:tt [x $($mark:tt)*] $(($($bit:tt)*))*) => {
        many!($layout [$($mark)*] $((0, $($bit)*) (1, $($bit)*))*)
    };
}

static FLAT: Set<&str> = many!("flat" [x x x x x x x x x x x x x] ());
static SIEVE: Set<&str> = many!("sieve" [x x x x x x x x x x x] ());
static LONG: Set<&str> = doubled!([x x x x x x x x x x x x] "0123456789abcdef");
static WIDE: Set<u8> = fks_set![(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13)];
static DEEP: Set<u8> = fks_set![
    (((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((
    1
    )))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))
];

fn deep(word: &str) {
    fks_match!(match word {
        (((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((
        "a"
        ))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))) => {}
        _ => {}
    })
}

fn main() {}
