"""Terms as a teacher would write them, what is known of their signs, and the bridge to sympy's polynomials."""
