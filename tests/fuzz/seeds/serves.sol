Route #1: 1 2
Serves #1: 1 2
Route #2: 3
Cost 21.5
