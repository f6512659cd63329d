//! The lookup of keys that are not plain strings, for standalone code.

use fks_lookup::plan::Reduction;

use super::{function, never_found, place};
use crate::emit::arrays::hexadecimal;
use crate::emit::code::Code;
use crate::emit::template::{Paths, lines};
use crate::key::{HashInput, KeyType};
use crate::solve::Function;
use crate::table::Table;

/// Adds `find`, and the keys as the array `KEYS`.
pub(in crate::emit) fn write(table: &Table, key_type: &KeyType, code: &mut Code) {
    code.array("KEYS", "The keys, in the order of declaration.", |source| {
        let keys = lines(
            table.keys().iter().map(|key| key_type.expression(key)),
            "        ",
        );
        let element = key_type.source(Paths::Plain, "");
        source.push_str(&format!(
            "[{element}; {}] = [\n{keys}    ]",
            table.keys().len()
        ));
    });
    let query_type = key_type.query_source(Paths::Plain);
    if table.keys().is_empty() {
        return code.item(&never_found(&query_type));
    }
    let mut statements = hash(&table.solution.function, key_type);
    statements.extend(place::statements(table, code));
    statements.push("Found { place, difference: (KEYS[place] != key) as u64 }".into());
    let signature = format!(
        "pub fn find({}key: {query_type}) -> @Found",
        key_type.borrow()
    );
    code.item(&function("Looks a key up.", &signature, &statements));
}

/// Statements that take in the fields one by one.
fn hash(function: &Function, key_type: &KeyType) -> Vec<String> {
    match *function {
        Function::Flat(hash)
        | Function::Circle(hash)
        | Function::Groups(hash)
        | Function::Pilots(hash, _) => {
            let seeds = hexadecimal(&hash.mix_seeds);
            key_type.hashing(("digest", "0"), &|input| match input {
                HashInput::Integer(integer) => {
                    format!("@mix_integer(digest, {integer}, [{seeds}])")
                }
                HashInput::Bytes(bytes) => format!("@mix_bytes(digest, {bytes}, [{seeds}])"),
            })
        }
        Function::Classic(Reduction::Polynomial(point), _) => {
            key_type.hashing(("residue", "1"), &|input| match input {
                HashInput::Integer(integer) => {
                    format!("@reduce_integer(residue, {integer}, {point:#x})")
                }
                HashInput::Bytes(bytes) => {
                    format!("@reduce_bytes(residue, {bytes}, 0, {point:#x})")
                }
            })
        }
        // The checks allow the sieve only one integer.
        Function::Classic(Reduction::Remainder(prime), _) => {
            vec![format!("let residue = @remainder(key as u128, {prime});")]
        }
    }
}
