Route #1: 1 4 6
Route #2: 7 8 5
Route #3: 3 2
Cost 97
