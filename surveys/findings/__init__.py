"""What a survey leaves for later ones: conditions of class, memoranda and suspect areas."""
