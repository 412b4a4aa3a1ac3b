using Evacuation.Cad.Results;

namespace Evacuation.Cad;

/// <summary>
/// A change to the building, or several that belong together, and the result of planning the building with it.
/// </summary>
public sealed class AdvisedChange
{
    internal AdvisedChange(IReadOnlyList<ChangeStep> steps, double seconds, int checksMended, int checksFailing)
    {
        Steps = steps;
        Seconds = seconds;
        ChecksMended = checksMended;
        ChecksFailing = checksFailing;
    }

    /// <summary>
    /// "use-door", "rehang-door", "widen-door", "widen-exit", "widen-passage", "widen-stair", "new-door" or "new-exit";
    /// or "several".
    /// </summary>
    public string Kind => Steps is [var only] ? only.KindName : "several";

    /// <summary>What to do, in a sentence for each piece of work.</summary>
    public string Description => string.Join(' ', Steps.Select(step => step.Text));

    /// <summary>Where the first piece of work is.</summary>
    public DrawingPoint Place => Steps[0].Place;

    /// <summary>The storey of that place; null for a single floor.</summary>
    public string? Storey => Steps[0].Storey;

    /// <summary>The width in metres that the first piece of work makes.</summary>
    public double Width => Steps[0].Width;

    /// <summary>The movement time after it.</summary>
    public double Seconds { get; }

    /// <summary>How many fewer code checks fail after it. It is negative if more do.</summary>
    public int ChecksMended { get; }

    /// <summary>Add these to the plan's settings, by their names, for the plan with this change.</summary>
    public IReadOnlyList<KeyValuePair<string, string>> Settings =>
        [.. Steps.Select(step => KeyValuePair.Create("alter", step.Alteration.ToString()))];

    internal IReadOnlyList<ChangeStep> Steps { get; }

    internal int ChecksFailing { get; }

    internal double Work => Steps.Sum(step => step.Work);

    /// <summary>The <see cref="Description"/>.</summary>
    public override string ToString() => Description;
}
