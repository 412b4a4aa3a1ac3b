namespace Evacuation.Engine;

/// <summary>Where a plan goes wrong, and how.</summary>
internal sealed record PlanFault(Cell Place, string Reason)
{
    public override string ToString() => $"{Place.LineAndColumn()}: {Reason}.";
}
