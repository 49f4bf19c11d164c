package reading

// Unnamed is the name of the material of rows that give no size.
const Unnamed = "Bars"
