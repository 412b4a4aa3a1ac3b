using Evacuation.Cad.Elements;
using Evacuation.Cad.Results;

namespace Evacuation.Cad.Advising;

/// <summary>
/// Looks for a small set of changes with which the building meets the target and fails no check. It first adds the
/// ways out that the checks ask for, since they change all loads. Then it widens, plans, and widens again.
/// </summary>
internal sealed class GoalSearch
{
    /// <summary>No more changes are chosen for the time alone.</summary>
    public const int MostChanges = 30;

    /// <summary>So many plans are kept for the widths, however many ways are missing.</summary>
    private const int PlansForWidths = 3;

    /// <summary>And so many for the single changes that are listed after the set.</summary>
    private const int PlansForOthers = 3;

    private const int MostRounds = 6;

    /// <summary>The set is planned without each of so many of its changes.</summary>
    private const int MostPruned = 10;

    /// <summary>A forecast is mostly too short, so it is given this share of the time that it should need.</summary>
    private const double Caution = 0.99;

    /// <summary>To come nearer to the utmost than this factor would take changes everywhere.</summary>
    private const double NearUtmost = 1.15;

    /// <summary>A new way must lower the strain on the checks by this much.</summary>
    private const double LeastProgress = 0.05;

    private readonly Trials trials;
    private readonly Prospects present;
    private Proposals proposals;
    private Prospects? prospects;

    /// <summary>It is cleared once new ways have led nowhere.</summary>
    private bool mayAddWays = true;

    public GoalSearch(Trials trials, Prospects present)
    {
        this.trials = trials;
        this.present = present;
        proposals = present.Proposals;
        prospects = present;
    }

    public List<ChangeStep> Steps { get; private set; } = [];

    /// <summary>The plan with the <see cref="Steps"/>.</summary>
    public Trial Result => proposals.Trial;

    /// <summary>The forecast for <see cref="Prospects.Utmost"/>; null if the time was never too long.</summary>
    public double? Utmost { get; private set; }

    /// <summary>What could still be changed.</summary>
    public Prospects Prospects => prospects ??= new Prospects(proposals, trials.Settings.KeepsRooms);

    public bool IsReached => Meets(Result);

    /// <summary>Whether the target is missed even by the forecast for the utmost.</summary>
    public bool IsOutOfReach => Utmost > trials.Settings.TargetSeconds;

    public void Run()
    {
        AddWays();
        (List<ChangeStep> Steps, Trial Trial) best = (Steps, Result);
        for (int round = 0; round < MostRounds && !IsReached && Widen(); round++)
        {
            if (IsReached || IsBetter(Result, best.Trial))
                best = (Steps, Result);
            else if (Result.Failures.Count == 0 && Result != best.Trial)
                break;
        }

        Take(best.Steps, best.Trial);
        Prune();
    }

    /// <summary>What is changed a second time is still one piece of work.</summary>
    private static List<ChangeStep> Merged(List<ChangeStep> steps, IEnumerable<ChangeStep> more)
    {
        List<ChangeStep> all = [.. steps];
        foreach (ChangeStep later in more)
        {
            int place = all.FindIndex(earlier => IsRedoneBy(earlier, later));
            if (place < 0)
            {
                all.Add(later);
                continue;
            }

            ChangeStep earlier = all[place];
            all[place] = earlier with
            {
                Kind = earlier.Kind == ChangeKind.RehangDoor ? later.Kind : earlier.Kind,
                Alteration = later.Alteration with { Kind = earlier.Alteration.Kind },
                Line = later.Line,
                Width = later.Width,
            };
        }

        return all;
    }

    private static bool IsRedoneBy(ChangeStep earlier, ChangeStep later)
    {
        if (earlier.Storey != later.Storey || earlier.Kind == ChangeKind.UseDoor)
            return false;

        return later.Kind switch
        {
            ChangeKind.WidenStair => earlier.Alteration.Stair == later.Alteration.Stair,
            ChangeKind.WidenPassage => earlier.Alteration.Line == later.Alteration.Line,
            ChangeKind.WidenDoor or ChangeKind.WidenExit => earlier.Kind
                is not (ChangeKind.WidenStair or ChangeKind.WidenPassage)
                && Door.Coincide(earlier.Line, later.Line),
            _ => false,
        };
    }

    private bool Meets(Trial trial) => trial.Failures.Count == 0 && !IsTooSlow(trial);

    /// <summary>Checks come before the time, which counts only down to the target.</summary>
    private bool IsBetter(Trial trial, Trial other) =>
        trial.Failures.Count == other.Failures.Count
            ? IsTooSlow(other) && trial.Seconds < (1 - Shortlist.LeastSaving) * other.Seconds
            : trial.Failures.Count < other.Failures.Count;

    private bool IsTooSlow(Trial trial) => trial.Seconds > trials.Settings.TargetSeconds;

    private void Take(List<ChangeStep> steps, Trial trial)
    {
        Steps = steps;
        if (trial == Result)
            return;

        proposals = new Proposals(trial);
        prospects = null;
    }

    private void AddWays()
    {
        var remedies = new WayRemedies();
        for (bool hasTried = true; hasTried; )
        {
            hasTried = false;
            foreach (string check in WayRemedies.Checks.Where(_ => trials.Left > PlansForWidths + 1))
            {
                if (remedies.For(check, proposals) is not [_, ..] ways)
                    continue;

                hasTried = true;
                List<ChangeStep> steps = [.. Steps, .. ways.Select(way => way.Step)];
                if (
                    trials.Survey(steps) is { } trial
                    && WayRemedies.Strain(trial) < WayRemedies.Strain(Result) - LeastProgress
                )
                {
                    Take(steps, trial);
                }
            }
        }

        DropWaysInVain(remedies);

        // A survey's loads and time are those of the nearest exits.
        if (Steps.Count == 0)
            return;
        if (trials.Plan(Steps) is { } planned)
            Take(Steps, planned);
        else
            Take([], trials.Present);
    }

    /// <summary>Ways that only came nearer to a limit are not worth building.</summary>
    private void DropWaysInVain(WayRemedies remedies)
    {
        List<ChangeStep> useful = Steps.FindAll(way => !remedies.WasInVain(way, Result));
        if (useful.Count == Steps.Count)
            return;

        Trial? trial = useful.Count == 0 ? trials.Present : trials.Survey(useful);
        if (trial is not null && WayRemedies.FailuresOf(trial).Count() <= WayRemedies.FailuresOf(Result).Count())
            Take(useful, trial);
    }

    /// <summary>Plans with what the checks and the target now ask for. False if there is nothing more to try.</summary>
    private bool Widen()
    {
        List<Change> changes = WithTarget(WidthRemedies.Widenings(proposals));
        List<ChangeStep> more =
        [
            .. changes.Select(change => change.Step),
            .. WidthRemedies.Rehangings(Result, changes),
        ];
        if (more.Count == 0)
            return false;

        List<ChangeStep> steps = Merged(Steps, more);
        if (trials.Plan(steps) is { } trial)
        {
            Take(steps, trial);
            return true;
        }

        mayAddWays = false;
        return changes.Exists(change => change.Proposal.NewWay is not null);
    }

    /// <summary>
    /// A later change may have made an earlier one needless, and a forecast may have asked for too much.
    /// </summary>
    private void Prune()
    {
        Trial found = Result;
        List<ChangeStep> largestFirst = [.. Steps.OrderByDescending(step => step.Work).Take(MostPruned)];
        foreach (ChangeStep step in largestFirst.TakeWhile(_ => Steps.Count > 1 && trials.Left > PlansForOthers))
        {
            List<ChangeStep> fewer = Steps.FindAll(other => other != step);
            if (trials.Plan(fewer) is { } trial && (IsReached ? Meets(trial) : !IsBetter(found, trial)))
                Take(fewer, trial);
        }
    }

    private List<Change> WithTarget(List<Change> given)
    {
        if (trials.Settings.TargetSeconds is not { } target || !IsTooSlow(Result))
            return given;

        Utmost ??= present.Utmost().Time();
        Prospects sober = Prospects.Sober;
        double aim = Math.Min(Math.Max(target, IsOutOfReach ? NearUtmost * Utmost.Value : 0), Result.Seconds);
        double deadline = Caution * aim * sober.Time / Result.Seconds;
        var (all, late) = Search(deadline);
        if (late.People <= Outlook.Nobody)
            return all;

        // A set that leaves people late may leave the last of them as late as before, so a nearer deadline is tried.
        List<Change>[] choices = [Search(Math.Sqrt(deadline * sober.Time)).Changes, all];
        return choices.Aggregate(given, (best, next) => IsFaster(next, best) ? next : best);

        (List<Change> Changes, Shortfall Late) Search(double seconds) =>
            new DeadlineSearch(sober, seconds, mayAddWays).Run(given, MostChanges - Steps.Count);

        bool IsFaster(List<Change> some, List<Change> others) =>
            sober.With(some).Time() < (1 - Shortlist.LeastSaving) * sober.With(others).Time();
    }
}
