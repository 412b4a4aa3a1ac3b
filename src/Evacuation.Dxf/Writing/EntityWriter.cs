namespace Evacuation.Dxf;

/// <summary>Writes entities, each in the best form that the file's version has. The order of tags is AutoCAD's, which tolerates no other.</summary>
internal sealed class EntityWriter(Dialect dialect, string application)
{
    /// <summary>Opacity 140 of 255: a colour stays itself, and furniture beneath stays legible.</summary>
    private const int Translucent = 0x02000000 + 140;

    /// <summary>Goes into the extended data, so that a later release can tell what it is replacing.</summary>
    private const int FormatVersion = 1;

    private readonly TagWriter tags = dialect.Tags;

    public void WriteBlock(NewBlock block, ulong blockRecord)
    {
        Open("BLOCK", blockRecord, "0");
        dialect
            .Marker("AcDbBlockBegin")
            .Put(2, block.Name)
            .Put(70, block.Entities.OfType<NewAttribute>().Any() ? 2 : 0)
            .Put(10, default(Vec2))
            .Put(3, block.Name)
            .Put(1, "");
        foreach (NewEntity entity in block.Entities)
        {
            // ezdxf's audit complains of every POLYLINE in a block of an R12 file.
            if (entity is NewPolyline { Width: 0 } outline && dialect.Version < DxfVersion.R14)
                Lines(outline, blockRecord);
            else
                Write(entity, blockRecord);
        }

        Open("ENDBLK", blockRecord, "0");
        dialect.Marker("AcDbBlockEnd");
    }

    public void Write(NewEntity entity, ulong owner)
    {
        switch (entity)
        {
            case NewPolyline polyline when dialect.Version >= DxfVersion.R14:
                LightweightPolyline(polyline, owner);
                break;
            case NewPolyline polyline:
                Polyline(polyline, owner);
                break;
            case NewFill fill when dialect.Version >= DxfVersion.R14:
                Hatch(fill, owner);
                break;
            case NewFill fill:
                Solids(fill, owner);
                break;
            case NewText text:
                Text("TEXT", text, owner);
                dialect.Marker("AcDbText").Put(73, 2);
                Sign();
                break;
            case NewAttribute definition:
                Text("ATTDEF", definition.Value, owner);
                dialect
                    .Marker("AcDbAttributeDefinition")
                    .Put(3, definition.Tag)
                    .Put(2, definition.Tag)
                    .Put(70, definition.IsHidden ? 1 : 0)
                    .Put(74, 2);
                break;
            case NewInsert insert:
                Insert(insert, owner);
                break;
        }
    }

    private ulong Open(string type, ulong owner, string layer)
    {
        ulong handle = dialect.Open(type, owner);
        dialect.Marker("AcDbEntity").Put(8, layer);
        return handle;
    }

    private void Sign() => tags.Put(GroupCodes.Application, application).Put(1070, FormatVersion);

    private void LightweightPolyline(NewPolyline polyline, ulong owner)
    {
        Open("LWPOLYLINE", owner, polyline.Layer);
        dialect
            .Marker("AcDbPolyline")
            .Put(90, polyline.Points.Count)
            .Put(70, polyline.IsClosed ? 1 : 0)
            .Put(43, polyline.Width);
        foreach (Vec2 point in polyline.Points)
            tags.Put(10, point.X).Put(20, point.Y);
        Sign();
    }

    private void Polyline(NewPolyline polyline, ulong owner)
    {
        ulong handle = Open("POLYLINE", owner, polyline.Layer);
        dialect
            .Marker("AcDb2dPolyline")
            .Put(66, 1)
            .Put(10, default(Vec2))
            .Put(70, polyline.IsClosed ? 1 : 0)
            .Put(40, polyline.Width)
            .Put(41, polyline.Width);
        Sign();
        foreach (Vec2 point in polyline.Points)
        {
            Open("VERTEX", handle, polyline.Layer);
            dialect.Marker("AcDbVertex");
            dialect.Marker("AcDb2dVertex").Put(10, point);
        }

        Open("SEQEND", handle, polyline.Layer);
    }

    private void Lines(NewPolyline polyline, ulong owner)
    {
        for (int i = 0; i < polyline.Points.Count - (polyline.IsClosed ? 0 : 1); i++)
        {
            Open("LINE", owner, polyline.Layer);
            dialect
                .Marker("AcDbLine")
                .Put(10, polyline.Points[i])
                .Put(11, polyline.Points[(i + 1) % polyline.Points.Count]);
        }
    }

    private void Hatch(NewFill fill, ulong owner)
    {
        Open("HATCH", owner, fill.Layer);
        if (fill.IsTranslucent && dialect.Version >= DxfVersion.R2004)
            tags.Put(440, Translucent);
        dialect
            .Marker("AcDbHatch")
            .Put(10, default(Vec2))
            .Put(210, 0)
            .Put(220, 0)
            .Put(230, 1)
            .Put(2, "SOLID")
            .Put(70, 1)
            .Put(71, 0)
            .Put(91, fill.Loops.Count);
        double outerTurn = fill.Loops.Select(loop => Rings.SignedArea(loop)).MaxBy(Math.Abs);
        foreach (Vec2[] loop in fill.Loops)
        {
            tags.Put(92, Rings.SignedArea(loop) * outerTurn > 0 ? 3 : 2).Put(72, 0).Put(73, 1).Put(93, loop.Length);
            foreach (Vec2 point in loop)
                tags.Put(10, point.X).Put(20, point.Y);
            tags.Put(97, 0);
        }

        tags.Put(75, 0).Put(76, 1).Put(98, 0);
        Sign();
    }

    private void Solids(NewFill fill, ulong owner)
    {
        foreach (Vec2[] corners in Trapezoids.Of(fill.Loops))
        {
            Open("SOLID", owner, fill.Layer);
            dialect.Marker("AcDbTrace").Put(10, corners[0]).Put(11, corners[1]).Put(12, corners[2]).Put(13, corners[3]);
            Sign();
        }
    }

    private void Text(string type, NewText text, ulong owner)
    {
        // "%%" would start a control code, "%<" a field, and a backslash an escape.
        string plain = text.Text.Contains("%%", StringComparison.Ordinal)
            ? text.Text.Replace("%", "%%%", StringComparison.Ordinal)
            : text.Text;
        plain = plain.Replace("%<", "% <", StringComparison.Ordinal).Replace('\\', '/');
        Open(type, owner, text.Layer);
        dialect
            .Marker("AcDbText")
            .Put(10, text.Anchor)
            .Put(40, text.Height)
            .Put(1, plain)
            .Put(50, text.Degrees)
            .Put(7, application)
            .Put(72, text.IsCentred ? 1 : 0)
            .Put(11, text.Anchor);
    }

    private void Insert(NewInsert insert, ulong owner)
    {
        ulong handle = Open("INSERT", owner, insert.Layer);
        dialect.Marker("AcDbBlockReference");
        if (insert.Attributes.Count > 0)
            tags.Put(66, 1);
        tags.Put(2, insert.Block)
            .Put(10, insert.Position)
            .Put(41, insert.Scale)
            .Put(42, insert.Scale)
            .Put(43, insert.Scale)
            .Put(50, insert.Degrees);
        Sign();
        foreach (NewAttribute attribute in insert.Attributes)
        {
            Text("ATTRIB", attribute.Value, handle);
            dialect.Marker("AcDbAttribute").Put(2, attribute.Tag).Put(70, attribute.IsHidden ? 1 : 0).Put(74, 2);
        }

        if (insert.Attributes.Count > 0)
            Open("SEQEND", handle, insert.Layer);
    }
}
