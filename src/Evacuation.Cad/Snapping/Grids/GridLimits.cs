using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Snapping;

/// <summary>
/// The sizes past which a floor is refused, before memory is spent on it. Both are far above real use.
/// </summary>
internal static class GridLimits
{
    public const int MostCells = 5 * Million;

    /// <summary>All of the plan's bounding rectangle, which is mostly outdoors on a sprawling plan.</summary>
    public const int MostSquares = 40 * Million;

    /// <summary>A count on a coarse grid needs a wide margin.</summary>
    public const int MostEstimatedCells = 2 * MostCells;

    private const int Million = 1_000_000;

    public static void CheckSquares(double squares, Box plan, double cellSize)
    {
        if (squares > MostSquares)
        {
            throw new BadInputException(
                ProblemCodes.TooLarge,
                $"The plan measures {plan.Width:0} by {plan.Height:0} m, which is more than the limit of "
                    + $"{MostSquares / Million} million grid squares at {cellSize} m. {Remedies.PlanLess}"
            );
        }
    }

    public static void CheckCells(int cells)
    {
        if (cells > MostCells)
            throw TooMany($"{cells}");
    }

    public static void CheckEstimate(double cells)
    {
        if (cells > MostEstimatedCells)
            throw TooMany($"about {cells / Million:0} million");
    }

    private static BadInputException TooMany(Phrase count) =>
        new(
            ProblemCodes.TooLarge,
            $"The floor has {count} cells, and the limit is {MostCells / Million} million. {Remedies.PlanLess}"
        );
}
