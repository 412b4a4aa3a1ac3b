using Evacuation.Cad;

namespace Evacuation.SamplePlugin;

/// <summary>What a plug-in's command does: hand over the model, plan, and draw with the host's own calls.</summary>
public static class PlanCommand
{
    /// <summary>The host is reduced to a callback that is told what to create.</summary>
    public static void Run(Action<string> host, CancellationToken cancellation)
    {
        DrawingPlan plan = DrawingPlanner.PlanFloor(
            new Level(),
            new PlanSettings { Occupancy = "classroom" },
            null,
            cancellation
        );
        plan.Draw(new View(host));
        foreach (ExitLoad exit in plan.Exits)
            host(FormattableString.Invariant($"load {exit.Id} {exit.People:0}"));
        foreach (Finding finding in plan.Findings)
            host($"finding {finding.Code}");
    }

    /// <summary>Two classrooms, in feet as Revit has them. Walls are their axes, unbroken at doors.</summary>
    private sealed class Level : IFloorSource
    {
        public string Name => "Level 1";

        public double MetresPerUnit => 0.3048;

        public IEnumerable<FloorElement> GetElements() =>
            [
                new(ElementKind.Wall, [new(0, 0), new(60, 0), new(60, 30), new(0, 30), new(0, 0)]),
                new(ElementKind.Wall, [new(20, 0), new(20, 30)]),
                new(ElementKind.Door, [new(20, 12), new(20, 18)]),
                new(ElementKind.Exit, [new(0, 13), new(0, 16)], "West"),
                new(ElementKind.Exit, [new(60, 13), new(60, 16)], "East"),
            ];
    }

    private sealed class View(Action<string> host) : IPlanCanvas
    {
        public void DrawFill(PlanLayer layer, IReadOnlyList<IReadOnlyList<DrawingPoint>> rings, bool isTranslucent) =>
            host($"fill {layer.Name}");

        public void DrawLine(PlanLayer layer, IReadOnlyList<DrawingPoint> points, bool isClosed, double width) =>
            host($"line {layer.Name}");

        public void DrawText(
            PlanLayer layer,
            string text,
            DrawingPoint anchor,
            double height,
            double degrees,
            bool isCentred
        ) => host($"text {text}");

        public void DrawSign(PlanLayer layer, MountedSign sign, double size) =>
            host($"sign {sign.IsoCode} {sign.Arrow}");
    }
}
