//! The lookup of strings and byte strings. In most tables `find` reads a string as words,
//! and `search` turns those into a `Found`. Keys too long for that get `find_long`.

use fks_lookup::make::MOST_FOUR_WORD_RECORDS;
use fks_lookup::plan::{Case, Reduction, Strength};

use super::compare::{self, case_bits};
use super::{function, never_found, place, read};
use crate::emit::arrays::hexadecimal;
use crate::emit::code::Code;
use crate::solve::Function;
use crate::strings::{Comparison, StringArrays};
use crate::table::Table;

const FIND: &str = "pub fn find(key: &[u8]) -> @Found";
const ABOUT_FIND: &str = "Looks a key up.";

/// Adds `find` and what it calls.
pub(in crate::emit) fn write(table: &Table, strings: &StringArrays, code: &mut Code) {
    let statements = match table.solution.function {
        _ if table.keys().is_empty() => {
            return code.item(&never_found("&[u8]"));
        }
        // Only the library has this lookup, and its module has the plan as `TABLE`.
        _ if strings.hash.case == Case::IgnoreUnicode => {
            vec!["unicode::find(&TABLE.table, key)".into()]
        }
        Function::Classic(reduction, _) => classic(table, strings, reduction, code),
        _ if !strings.has_short_keys() => long(table, strings, code),
        _ => return by_words(table, strings, code),
    };
    code.item(&function(ABOUT_FIND, FIND, &statements));
}

fn by_words(table: &Table, strings: &StringArrays, code: &mut Code) {
    let (names, mut find) = (read::names(strings), Vec::new());
    if strings.hash.has_long_keys() {
        let (most, count) = (strings.hash.max_words_len(), table.keys().len());
        // One test serves for both ends of the range, unless the empty string is a key.
        let empty = if strings.hash.shortest > 0 {
            "key.is_empty() || "
        } else {
            ""
        };
        // A large table has two words however many of its keys need four. For those, the loops of
        // an inlined `find_long` fold away.
        let found = match count > MOST_FOUR_WORD_RECORDS && !strings.hash.four_words {
            true => "if key.len() < 32 { find_long(key) } else { @rarely(|| find_long(key)) }",
            false => "@rarely(|| find_long(key))",
        };
        find.push(format!(
            "if {empty}key.len() > {most} {{
            let found = {found};
            return Found {{ place: @below(found.place, {count}), ..found }};
        }}"
        ));
    }
    find.extend(read::string(&strings.hash, table.keys().len(), code));
    find.push(format!("search([{}])", names.join(", ")));
    code.item(&function(ABOUT_FIND, FIND, &find));

    let comparison = match strings.comparison {
        Comparison::Records(_) => compare::with_record(strings, code),
        Comparison::TextWords | Comparison::Whole => compare::with_text_words(strings, code),
    };
    let search = [
        vec![digest_of_words(table, strings)],
        place::statements(table, code),
        comparison,
    ];
    let signature = format!(
        "fn search([{}]: [u64; {}]) -> Found",
        names.join(", "),
        names.len()
    );
    let about =
        "Hashes a key's words, and compares them with those of the one key that could match.";
    code.item(&function(about, &signature, &search.concat()));

    if strings.hash.has_long_keys() {
        let long = long(table, strings, code);
        let about = "Looks up a key that is too long for words.";
        code.item(&function(about, "fn find_long(key: &[u8]) -> Found", &long));
    }
}

/// The statement that binds `digest`, as `StringHash::digest` computes it.
fn digest_of_words(table: &Table, strings: &StringArrays) -> String {
    let words = read::names(strings)
        .iter()
        .map(|name| match strings.hash.case {
            Case::IgnoreAscii if strings.hash.strength == Strength::Mixed => {
                format!("@lowercase({name}, @CASE_BITS)")
            }
            Case::IgnoreAscii => format!("({name} | @CASE_BITS)"),
            Case::Sensitive | Case::IgnoreUnicode => (*name).to_owned(),
        });
    let bare = |word: &str| {
        word.strip_prefix('(')
            .and_then(|word| word.strip_suffix(')'))
            .unwrap_or(word)
            .to_owned()
    };
    let strength = strings.hash.strength;
    let digest = words.reduce(|digest, word| match strength {
        Strength::Sum => format!("{digest}.wrapping_add({})", bare(&word)),
        Strength::Weighted => format!(
            "@weigh({}, {}, {:#x})",
            bare(&digest),
            bare(&word),
            strength.weight()
        ),
        Strength::Mixed => format!("@mix({}, {}, seeds)", bare(&digest), bare(&word)),
    });
    format!(
        "{}let digest = {};",
        seeds(table, strings),
        digest.unwrap_or_default()
    )
}

/// A statement that binds `seeds`, if the words are mixed.
fn seeds(table: &Table, strings: &StringArrays) -> String {
    match table.solution.function {
        Function::Flat(hash)
        | Function::Circle(hash)
        | Function::Groups(hash)
        | Function::Pilots(hash, _)
            if strings.hash.strength == Strength::Mixed =>
        {
            format!("let seeds = [{}];\n        ", hexadecimal(&hash.mix_seeds))
        }
        _ => String::new(),
    }
}

/// The statements of a lookup that reads a key in blocks.
fn long(table: &Table, strings: &StringArrays, code: &mut Code) -> Vec<String> {
    let shortest = usize::from(strings.hash.shortest).max(strings.hash.max_words_len() + 1);
    let longest = strings.hash.longest;
    let digest = match strings.hash.strength {
        Strength::Mixed => format!("@mix_long(key, {}, seeds)", case_bits(strings)),
        sum => format!(
            "@sum_long(key, {}, {:#x})",
            case_bits(strings),
            sum.weight()
        ),
    };
    let hash = vec![
        format!("if key.len() < {shortest} || key.len() > {longest} {{ return @opaque_miss(); }}"),
        format!("{}let digest = {digest};", seeds(table, strings)),
    ];
    [
        hash,
        place::statements(table, code),
        compare::with_long_text(strings, code),
    ]
    .concat()
}

fn classic(
    table: &Table,
    strings: &StringArrays,
    reduction: Reduction,
    code: &mut Code,
) -> Vec<String> {
    let Reduction::Polynomial(point) = reduction else {
        unreachable!("the checks allow the sieve only integers");
    };
    let hash = vec![
        format!(
            "if key.len() > {} {{ return @opaque_miss(); }}",
            strings.hash.longest
        ),
        format!(
            "let residue = @reduce_bytes(1, key, {}, {point:#x});",
            case_bits(strings)
        ),
    ];
    [
        hash,
        place::statements(table, code),
        compare::with_whole_text(strings, code),
    ]
    .concat()
}
