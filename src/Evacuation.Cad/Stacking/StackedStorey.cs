using Evacuation.Cad.Model;

namespace Evacuation.Cad.Stacking;

/// <summary>A storey of a building, modelled with the ways on to its stairs as exits.</summary>
/// <param name="Level">Which it is, and where.</param>
/// <param name="Elevation">In metres.</param>
/// <param name="Plans">The separate plans of its drawing: one, as a rule.</param>
internal sealed record StackedStorey(Level Level, double Elevation, Building Plans)
{
    public string Name => Level.Name;

    /// <summary>Its open ways out of the building.</summary>
    public IEnumerable<Exit> Exits => Plans.Storeys.SelectMany(plan => plan.Exits).Where(exit => exit.Stair is null);

    public bool HasWayOut => Plans.StoreysWithExits.Count > 0;

    /// <summary>In square metres, whether or not it has a way out.</summary>
    public double IndoorArea => Plans.Storeys.Sum(plan => plan.IndoorArea);
}
