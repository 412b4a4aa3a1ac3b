using Evacuation.Cad.Output;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Results;

namespace Evacuation.Cad;

/// <summary>Who leaves a building by which stair and exit, and how near to the best that is.</summary>
public sealed class BuildingPlan
{
    internal BuildingPlan(StackPlan result) => Result = result;

    /// <summary>
    /// The seconds of movement until the last person has left the building, their lower bound, and those by the nearest
    /// stairs and exits.
    /// </summary>
    public PlanTime Time => Result.Time;

    /// <summary>The same in a few sentences.</summary>
    public string Summary => Verdict.Of(Result).For(Audience.Host);

    /// <summary>The people who get out. See <see cref="StoreyResult.StrandedPeople"/> too.</summary>
    public double People => Result.People;

    /// <summary>From the lowest up, each with its exits, signs and checks.</summary>
    public IReadOnlyList<StoreyResult> Storeys => Result.Storeys;

    /// <summary>Each stair with its load and its queue.</summary>
    public IReadOnlyList<StairLoad> Stairs => Result.Stairs;

    /// <summary>What happens if each exit and each stair is lost; none unless "lose-each" is set.</summary>
    public IReadOnlyList<LostExitScenario> Scenarios => Result.Scenarios;

    /// <summary>
    /// What was assumed, what could not be read, and what has no way out, each with its storey. Warnings come first.
    /// </summary>
    public IReadOnlyList<Finding> Findings => Result.Findings;

    /// <summary>What to change in the building; null unless "advise" or "target-seconds" is set.</summary>
    public Advice? Advice => Result.Advice;

    internal StackPlan Result { get; }

    /// <summary>
    /// Writes each storey's annotated drawing, picture and signage, and the building's tables and report, all or none,
    /// and returns their paths. What an earlier plan of the building left in the folder is replaced or removed, and no
    /// other file is touched.
    /// </summary>
    /// <param name="folder">It is created if need be.</param>
    /// <exception cref="BadInputException">The folder cannot be written to, or a file that is not ours has one of the
    /// names.</exception>
    public IReadOnlyList<string> WriteFiles(string folder)
    {
        ArgumentNullException.ThrowIfNull(folder);
        return BuildingFiles.Write(Result, folder, Audience.Host, force: false);
    }

    /// <summary>The <see cref="Summary"/>.</summary>
    public override string ToString() => Summary;
}
