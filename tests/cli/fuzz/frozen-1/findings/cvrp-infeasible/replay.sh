# Run this with sh, from the working directory of the campaign.
exec "${ROUTECERT:-routecert}" fuzz --replay "$(dirname -- "$0")/instance.json" \
    --against 'awk -v method=overload -f solver.awk {}' --input-format tsplib --timeout 10
