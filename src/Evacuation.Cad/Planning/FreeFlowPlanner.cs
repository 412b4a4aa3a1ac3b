using Evacuation.Cad.Model;
using Evacuation.Cad.Problems;

namespace Evacuation.Cad.Planning;

/// <summary>Finds the fastest that a storey can empty, in steps, with nobody bound to signs.</summary>
internal static class FreeFlowPlanner
{
    /// <exception cref="BadInputException">The storey is too large for it.</exception>
    public static Schedule Plan(Storey storey, SearchBudget budget)
    {
        try
        {
            using CancellationTokenSource deadline = budget.Deadline();
            return NonConfluentPlanner.Plan(storey.Floor.Graph, cancellation: deadline.Token);
        }
        catch (NotSupportedException fault)
        {
            throw new BadInputException(ProblemCodes.TooLarge, $"{fault.Message} {Remedies.DropFreeFlow}", fault);
        }
    }
}
