using Evacuation.Cad.Planning;
using Evacuation.Cad.Results;

namespace Evacuation.Cad;

/// <summary>What was understood of a drawing or of a host's floor, before it is planned.</summary>
public sealed class DrawingInspection
{
    internal DrawingInspection(Understanding understanding)
    {
        Understanding = understanding;
        Problem = understanding.Problem is { } problem ? new BadInputException(problem) : null;
        PossibleExits =
        [
            .. understanding.Building.Candidates.Select(found => new PossibleExit(found, understanding.Scale)),
        ];
    }

    /// <summary>The length of the drawing's unit, as it was given or worked out.</summary>
    public double MetresPerUnit => Understanding.Scale.MetresPerUnit;

    /// <summary>
    /// Why it cannot be planned as it stands: what <see cref="Plan"/> would throw. It is null if it can.
    /// </summary>
    public BadInputException? Problem { get; }

    /// <summary>The openings that may be exits: outer doors first, then stair doors, then bare gaps.</summary>
    public IReadOnlyList<PossibleExit> PossibleExits { get; }

    /// <summary>
    /// What was assumed, what could not be read, and what floor reaches no exit. Warnings come first.
    /// </summary>
    public IReadOnlyList<Finding> Findings => Understanding.Findings;

    internal Understanding Understanding { get; }

    /// <summary>Plans it with the settings that it was inspected with, without reading it again.</summary>
    /// <param name="progress">Told now and then how the search stands.</param>
    /// <param name="cancellation">It ends the search, and the best plan so far is returned.</param>
    /// <exception cref="BadInputException">It cannot be planned. The message says what to do.</exception>
    public DrawingPlan Plan(IProgress<SearchProgress>? progress = null, CancellationToken cancellation = default)
    {
        var budget = new SearchBudget(Understanding.Settings.Search, TimeProvider.System, cancellation);
        return new DrawingPlan(Pipeline.Plan(Understanding, budget, progress));
    }
}
