#!/usr/bin/python3
"""Lets `routecert fuzz` test NetworkX:  networkx_solver.py greedy|asadpour INSTANCE.json"""
import json
import sys

import networkx as nx

method, path = sys.argv[1:]
with open(path) as file:
    costs = json.load(file)["costs"]
graph = nx.DiGraph()
graph.add_weighted_edges_from((i, j, cost) for i, row in enumerate(costs) for j, cost in enumerate(row) if i != j)
if method == "greedy":
    print(nx.approximation.greedy_tsp(graph, source=0))
else:
    print(nx.approximation.asadpour_atsp(graph, seed=1))
