# Small solvers for TSPLIB files, most of them faulty on purpose: awk -v method=NAME -f solver.awk FILE
/^DIMENSION/ { n = $2 }
/^CAPACITY/ { capacity = $2 }
/^[A-Z]/ { section = $1; next }
section == "EDGE_WEIGHT_SECTION" { ++row; for (j = 1; j <= n; ++j) cost[row, j] = $j }
section == "DEMAND_SECTION" { demand[$1] = $2 }
section == "DEPOT_SECTION" && $1 > 0 { depot = $1 }

function nearest(    at, next_vertex, step, j) {
    at = 1; seen[1] = 1; tour = "1"
    for (step = 2; step <= n; ++step) {
        next_vertex = 0
        for (j = 1; j <= n; ++j)
            if (!seen[j] && (!next_vertex || cost[at, j] < cost[at, next_vertex])) next_vertex = j
        total += cost[at, next_vertex]; at = next_vertex; seen[at] = 1; tour = tour " " at
    }
    total += cost[at, 1]
}

function search(at, visited, path, so_far,    j) {
    if (tour != "" && so_far >= total) return
    if (visited == n && (tour == "" || so_far + cost[at, 1] < total)) { total = so_far + cost[at, 1]; tour = path }
    for (j = 2; j <= n; ++j)
        if (!seen[j]) { seen[j] = 1; search(j, visited + 1, path " " j, so_far + cost[at, j]); seen[j] = 0 }
}

# Tests the capacity before it adds a customer, not after.
function overload(    load, j) {
    for (j = 1; j <= n; ++j) {
        if (j == depot) continue
        if (load >= capacity) { printf "\n"; load = 0 }
        printf "%d ", j; load += demand[j]
    }
    printf "\n"
}

END {
    if (method == "overload") { overload(); exit }
    if (method == "symmetric")
        for (i = 1; i <= n; ++i) for (j = 1; j < i; ++j) cost[i, j] = cost[j, i]
    if (method == "exact" || method == "symmetric") search(1, 1, "1", 0); else nearest()
    print tour
    if (method == "overflow") total = (total + 2 ^ 31) % 2 ^ 32 - 2 ^ 31
    if (method != "symmetric") printf "Cost %.0f\n", total
}
