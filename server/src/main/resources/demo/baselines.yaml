agreed: { name: Agreed with the architect }
