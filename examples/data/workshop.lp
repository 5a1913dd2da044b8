\ An invented workshop: how many of each piece earn the most from a week's wood, labour and paint?
Maximize
 profit: 45 chairs + 80 tables + 50 shelves
Subject To
 wood:    5 chairs + 20 tables + 15 shelves <= 400
 labour: 10 chairs + 15 tables + 12 shelves <= 450
 paint:     chairs +  2 tables +    shelves <= 60
Bounds
 chairs <= 30
End
