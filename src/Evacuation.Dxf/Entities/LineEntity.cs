namespace Evacuation.Dxf;

/// <summary>A LINE.</summary>
internal sealed class LineEntity(Vec3 start, Vec3 end) : Entity
{
    public override int? StraightPoints => 2;

    public override void Trace(Transform transform, double tolerance, List<Trace> traces) =>
        traces.Add(new Trace([transform.Point(start).Plan, transform.Point(end).Plan], IsClosed: false));
}
