namespace Evacuation.Dxf;

/// <summary>
/// Writes entities, each in the best form that the file's version has. The order of tags is AutoCAD's, which tolerates
/// no other.
/// </summary>
internal sealed class EntityWriter(Dialect dialect, string application)
{
    /// <summary>Says that a transparency is the entity's own. Its lowest byte is then the opacity.</summary>
    private const int OwnTransparency = 0x02000000;

    /// <summary>Out of 255: a colour stays itself, and furniture beneath stays legible.</summary>
    private const int TranslucentOpacity = 140;

    /// <summary>Goes into the extended data, so that a later release can tell what it is replacing.</summary>
    private const int FormatVersion = 1;

    // Flags.
    private const int BlockHasAttributes = 2;
    private const int PolylineIsClosed = 1;
    private const int AttributeIsHidden = 1;
    private const int LoopIsExternal = 1;
    private const int LoopIsPolyline = 2;

    // Justifications of text.
    private const int JustifiedLeft = 0;
    private const int JustifiedCentre = 1;
    private const int AtHalfHeight = 2;

    // Settings of a hatch.
    private const int EvenOddStyle = 0;
    private const int PredefinedPattern = 1;

    /// <summary>The code that says whether vertices or attributes follow.</summary>
    private const int PartsFollow = 66;

    private readonly TagWriter tags = dialect.Tags;

    /// <summary>LWPOLYLINE and HATCH came with R14.</summary>
    private readonly bool isR14OrLater = dialect.Version >= DxfVersion.R14;

    public void WriteBlock(NewBlock block, ulong blockRecord)
    {
        bool hasAttributes = block.Entities.Any(entity => entity is NewAttribute);
        Vec2 basePoint = default;
        Open("BLOCK", blockRecord, Entity.DefaultLayer);
        dialect.Marker("AcDbBlockBegin");
        tags.Put(2, block.Name);
        tags.Put(70, hasAttributes ? BlockHasAttributes : 0);
        tags.Put(10, basePoint);
        tags.Put(3, block.Name);
        tags.Put(1, ""); // The path of an external reference.
        foreach (NewEntity entity in block.Entities)
        {
            // ezdxf's audit complains of every POLYLINE in a block of an R12 file.
            if (entity is NewPolyline { Width: 0 } outline && !isR14OrLater)
                WriteLines(outline, blockRecord);
            else
                Write(entity, blockRecord);
        }

        Open("ENDBLK", blockRecord, Entity.DefaultLayer);
        dialect.Marker("AcDbBlockEnd");
    }

    public void Write(NewEntity entity, ulong owner)
    {
        switch (entity)
        {
            case NewPolyline polyline when isR14OrLater:
                WriteLightweightPolyline(polyline, owner);
                break;
            case NewPolyline polyline:
                WritePolyline(polyline, owner);
                break;
            case NewFill fill when isR14OrLater:
                foreach (Vec2[] outline in Slits.Outlines(fill.Loops))
                    WriteHatch(fill, outline, owner);
                break;
            case NewFill fill:
                WriteSolids(fill, owner);
                break;
            case NewText text:
                WriteText(text, owner);
                break;
            case NewAttribute definition:
                WriteAttributeDefinition(definition, owner);
                break;
            case NewInsert insert:
                WriteInsert(insert, owner);
                break;
        }
    }

    private ulong Open(string type, ulong owner, string layer)
    {
        ulong handle = dialect.Open(type, owner);
        dialect.Marker("AcDbEntity");
        dialect.PutName(8, layer);
        return handle;
    }

    /// <summary>Ends an entity with the extended data by which a later splice knows it.</summary>
    private void Sign()
    {
        tags.Put(GroupCodes.Application, application);
        tags.Put(1070, FormatVersion);
    }

    private void WriteLightweightPolyline(NewPolyline polyline, ulong owner)
    {
        Open("LWPOLYLINE", owner, polyline.Layer);
        dialect.Marker("AcDbPolyline");
        tags.Put(90, polyline.Points.Count);
        tags.Put(70, polyline.IsClosed ? PolylineIsClosed : 0);
        tags.Put(43, polyline.Width);
        foreach (Vec2 point in polyline.Points)
            tags.PutFlat(10, point);
        Sign();
    }

    private void WritePolyline(NewPolyline polyline, ulong owner)
    {
        ulong handle = Open("POLYLINE", owner, polyline.Layer);
        dialect.Marker("AcDb2dPolyline");
        tags.Put(PartsFollow, true);
        PutZeroElevation();
        tags.Put(70, polyline.IsClosed ? PolylineIsClosed : 0);
        tags.Put(40, polyline.Width);
        tags.Put(41, polyline.Width);
        Sign();
        foreach (Vec2 point in polyline.Points)
        {
            Open("VERTEX", handle, polyline.Layer);
            dialect.Marker("AcDbVertex");
            dialect.Marker("AcDb2dVertex");
            tags.Put(10, point);
        }

        Open("SEQEND", handle, polyline.Layer);
    }

    private void WriteLines(NewPolyline polyline, ulong owner)
    {
        IReadOnlyList<Vec2> points = polyline.Points;
        int pieces = polyline.IsClosed ? points.Count : points.Count - 1;
        for (int i = 0; i < pieces; i++)
        {
            Open("LINE", owner, polyline.Layer);
            dialect.Marker("AcDbLine");
            tags.Put(10, points[i]);
            tags.Put(11, points[(i + 1) % points.Count]);
        }
    }

    private void WriteHatch(NewFill fill, Vec2[] outline, ulong owner)
    {
        Open("HATCH", owner, fill.Layer);
        if (fill.IsTranslucent && dialect.Version >= DxfVersion.R2004)
            tags.Put(440, OwnTransparency + TranslucentOpacity);
        dialect.Marker("AcDbHatch");
        PutZeroElevation();
        tags.Put(210, Vec3.UnitZ); // The extrusion direction.
        tags.Put(2, "SOLID");
        tags.Put(70, true); // It is a solid fill.
        tags.Put(71, false); // It follows no other entities.
        tags.Put(91, 1); // The number of loops.
        PutLoop(outline);
        tags.Put(75, EvenOddStyle);
        tags.Put(76, PredefinedPattern);
        tags.Put(98, 0); // The number of seed points.
        Sign();
    }

    private void PutLoop(Vec2[] loop)
    {
        tags.Put(92, LoopIsPolyline | LoopIsExternal);
        tags.Put(72, false); // It has no bulges.
        tags.Put(73, true); // It is closed.
        tags.Put(93, loop.Length);
        foreach (Vec2 point in loop)
            tags.PutFlat(10, point);
        tags.Put(97, 0); // The number of entities that it was made from.
    }

    /// <summary>An elevation is written as a point, of which only the Z counts.</summary>
    private void PutZeroElevation() => tags.Put(10, default(Vec3));

    private void WriteSolids(NewFill fill, ulong owner)
    {
        foreach (Trapezoid trapezoid in Trapezoids.Of(fill.Loops))
        {
            Vec2[] corners = trapezoid.Corners;
            Open("SOLID", owner, fill.Layer);
            dialect.Marker("AcDbTrace");
            tags.Put(10, corners[0]);
            tags.Put(11, corners[1]);
            tags.Put(12, corners[2]);
            tags.Put(13, corners[3]);
            Sign();
        }
    }

    private void WriteText(NewText text, ulong owner)
    {
        OpenText("TEXT", text, owner);
        dialect.Marker("AcDbText");
        tags.Put(73, AtHalfHeight);
        Sign();
    }

    private void WriteAttributeDefinition(NewAttribute definition, ulong owner)
    {
        string prompt = definition.Tag;
        OpenText("ATTDEF", definition.Value, owner);
        dialect.Marker("AcDbAttributeDefinition");
        tags.Put(3, prompt);
        PutAttributeFields(definition);
    }

    private void WriteAttribute(NewAttribute attribute, ulong insert)
    {
        OpenText("ATTRIB", attribute.Value, insert);
        dialect.Marker("AcDbAttribute");
        PutAttributeFields(attribute);
    }

    private void PutAttributeFields(NewAttribute attribute)
    {
        tags.Put(2, attribute.Tag);
        tags.Put(70, attribute.IsHidden ? AttributeIsHidden : 0);
        tags.Put(74, AtHalfHeight);
    }

    /// <summary>Writes what TEXT, ATTDEF and ATTRIB share.</summary>
    private void OpenText(string type, NewText text, ulong owner)
    {
        string style = application;
        Open(type, owner, text.Layer);
        dialect.Marker("AcDbText");
        tags.Put(10, text.Anchor);
        tags.Put(40, text.Height);
        tags.Put(1, TextMarkup.Literal(text.Text));
        tags.Put(50, text.Degrees);
        tags.Put(7, style);
        tags.Put(72, text.IsCentred ? JustifiedCentre : JustifiedLeft);
        tags.Put(11, text.Anchor);
    }

    private void WriteInsert(NewInsert insert, ulong owner)
    {
        bool hasAttributes = insert.Attributes.Count > 0;
        ulong handle = Open("INSERT", owner, insert.Layer);
        dialect.Marker("AcDbBlockReference");
        if (hasAttributes)
            tags.Put(PartsFollow, true);
        tags.Put(2, insert.Block);
        tags.Put(10, insert.Position);
        tags.Put(41, insert.Scale);
        tags.Put(42, insert.Scale);
        tags.Put(43, insert.Scale);
        tags.Put(50, insert.Degrees);
        Sign();
        foreach (NewAttribute attribute in insert.Attributes)
            WriteAttribute(attribute, handle);
        if (hasAttributes)
            Open("SEQEND", handle, insert.Layer);
    }
}
