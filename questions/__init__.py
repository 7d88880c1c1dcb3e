"""What is asked and how it is marked: kinds, notation, the marker and templates."""
