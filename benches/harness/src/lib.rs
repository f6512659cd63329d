//! The key sets, queries and loops that every contender shares.

pub mod codegen;
pub mod loops;
pub mod numbers;
pub mod queries;
pub mod random;
pub mod sets;
