using Evacuation.Cad.Model;

namespace Evacuation.Cad.Advising;

/// <summary>
/// All that could be changed in the building of a trial. Each list is made when it is first asked for.
/// </summary>
internal sealed class Proposals(Trial trial)
{
    /// <summary>A typical floor's are found once.</summary>
    private readonly Dictionary<Storey, WallSites> sites = [];

    public Trial Trial => trial;

    public IReadOnlyList<Proposal> Widenings =>
        field ??= [
            .. WiderStairs.All(trial),
            .. trial.Floors.SelectMany(floor => new WiderWays(floor, SitesOn(floor).Room, trial.Code).All()),
        ];

    public IReadOnlyList<Proposal> NewWays =>
        field ??= [.. trial.Floors.SelectMany(floor => new NewWays(floor, SitesOn(floor), trial.Code).All())];

    private WallSites SitesOn(TrialFloor floor)
    {
        if (!sites.TryGetValue(floor.Storey, out WallSites? own))
            sites[floor.Storey] = own = new WallSites(floor.Storey);
        return own;
    }
}
