-- A filter for Pandoc 2.17 or later, and for Quarto. It draws each code block of the class fewlines, mermaid or dot:
-- as TikZ for LaTeX, and as SVG for all else. It starts the program that the variable FEWLINES names, or fewlines.
PANDOC_VERSION:must_be_at_least "2.17"

local formats = { fewlines = "few", mermaid = "mermaid", dot = "dot" }
-- A block may set only these, so that a document cannot make the program write a file.
local options = pandoc.List {
  <OPTIONS>
}
local own_settings = pandoc.List { "label", "caption", "share", "eval", "data-pos" }
local synonyms = { ["fig-cap"] = "caption", ["fig-alt"] = "alt", ["fig-width"] = "width", ["fig-height"] = "height" }

local is_latex = FORMAT == "latex" or FORMAT == "beamer"
local is_archive = pandoc.List { "docx", "odt", "pptx", "epub", "epub2", "epub3" }:includes(FORMAT)

---@class Source
---@field name string
---@field lines string[]
---@field searched integer how many of its lines lie before the next block

---@param text string
---@return string[]
local function lines_of(text)
  local lines = {}
  for line in (text .. "\n"):gmatch "(.-)\r?\n" do lines[#lines + 1] = line end
  return lines
end

---@return Source[]
local function read_sources()
  local sources = {}
  for _, name in ipairs(quarto and { quarto.doc.input_file } or PANDOC_STATE.input_files) do
    local file = name ~= "-" and io.open(name, "rb")
    if file then
      sources[#sources + 1] = { name = name, lines = lines_of(file:read "a" or ""), searched = 0 }
      file:close()
    end
  end
  return sources
end

--- Pandoc tells no places, so the block is looked for: after a fence, and perhaps indented or quoted.
---@param text string
---@param sources Source[]
---@return string? file
---@return integer? line of the fence
local function place_of(text, sources)
  local wanted = lines_of(text)
  local function stands_at(lines, fence)
    for i, line in ipairs(wanted) do
      local bare, written = line:gsub("%s", ""), (lines[fence + i] or ""):gsub("%s", "")
      if written:sub(#written - #bare + 1) ~= bare then return false end
    end
    return true
  end
  for _, source in ipairs(sources) do
    for fence = source.searched + 1, #source.lines do
      if source.lines[fence]:find "[`~][`~][`~].*%a" and stands_at(source.lines, fence) then
        source.searched = fence + #wanted
        return source.name, fence
      end
    end
  end
end

--- A block that opens with ```{dot} may have the braces in its class.
---@param block CodeBlock
---@return string?
local function language_of(block)
  for _, class in ipairs(block.classes) do
    if formats[class:match "[^{}]+"] then return class:match "[^{}]+" end
  end
end

--- Pandoc's own reader of YAML would take every value for Markdown.
---@param value string with its lines joined
---@return string
local function yaml_text(value)
  value = value:gsub("^[|>][-+]?", ""):match "^%s*(.*)"
  if value:find '^".*"$' then return (value:sub(2, -2):gsub('\\([\\"])', "%1")) end
  return value:find "^'.*'$" and value:sub(2, -2):gsub("''", "'") or value
end

--- The attributes of a block, and its first lines if they read as Quarto's do: %%| key: value.
---@param block CodeBlock
---@return table<string, string>
local function settings_of(block)
  local settings = { label = block.identifier }
  local function set(key, value)
    if key:find "^fig%-[wh]" and tonumber(value) then value = value .. "in" end
    key = synonyms[key] or key
    if key == "width" and value:find "^%d+%.?%d*%%$" then key = "share" end
    -- The source is never shown beside its figure.
    if key ~= "echo" or value ~= "false" then settings[key] = value end
  end
  for key, value in pairs(block.attributes) do set(key, value) end
  local written, key = {}, nil
  for _, line in ipairs(lines_of(block.text)) do
    local rest = line:match "^%s*[%%#/]+| ?(.-)%s*$"
    if not rest then break end
    local own_key, value = rest:match "^([%w-]+)%s*:%s*(.*)"
    key = own_key or key or rest
    written[key] = value or (written[key] or "") .. " " .. rest:match "^%s*(.*)"
  end
  for name, value in pairs(written) do set(name, yaml_text(value)) end
  return settings
end

---@param text string
---@param format string
---@param settings table<string, string>
---@param origin string FILE:LINE
---@return string? drawing
---@return string? why there is none
local function draw(text, format, settings, origin)
  local words = {}
  for key, value in pairs(settings) do
    if options:includes(key) then
      words[#words + 1] = "--" .. key .. (value == "" and "" or "=" .. value)
    elseif not own_settings:includes(key) then
      return nil, "'" .. key .. "' is no option of a figure; fewlines --help lists those"
    end
  end
  table.sort(words)
  local output = is_latex and "tikz" or "svg"
  words = pandoc.List { "--from=" .. format, "--format=" .. output, "--origin=" .. origin } .. words
  local program = os.getenv "FEWLINES" or "fewlines"
  local ok, result = pcall(pandoc.pipe, program, words, text .. "\n")
  if ok then return result end
  if type(result) == "table" and result.error_code ~= 127 then return nil, "see the message above" end
  return nil, "cannot start " .. program .. "; put it on the PATH, or name it in the variable FEWLINES"
end

---@param bytes string
---@return string
local function base64(bytes)
  local digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
  return (bytes:gsub("..?.?", function(three)
    local number, four = string.unpack(">I3", three .. "\0\0"), ""
    for shift = 18, 18 - 6 * #three, -6 do
      local place = (number >> shift & 63) + 1
      four = four .. digits:sub(place, place)
    end
    return four .. ("="):rep(3 - #three)
  end))
end

---@param text string
---@return Inline
local function tex(text) return pandoc.RawInline("latex", text) end

--- Pandoc drops what a filter adds to the preamble if the author gives -H, so the picture checks for TikZ itself.
--- It shrinks if it is wider than the text, or too high to leave room for a caption.
---@param tikz string
---@param share string? of the width of the text, as in 50%
---@return Inline
local function picture(tikz, share)
  local scale = share and ("\\sbox0{\\resizebox{%.4f\\linewidth}{!}{\\usebox0}}"):format(share:sub(1, -2) / 100) or ""
  return tex([[
{\ifdefined\tikzpicture\else\errmessage{fewlines: add \string\usepackage{tikz} to your header}\fi
\sbox0{%
]] .. tikz:gsub("%s+$", "") .. [[%
}]] .. scale .. [[\ifdim\wd0>\linewidth\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
\ifdim\ht0>0.85\textheight\sbox0{\resizebox*{!}{0.85\textheight}{\usebox0}}\fi\usebox0}]])
end

--- The image stands in the document itself, so that no file has to travel with a page.
---@param svg string
---@param description Inlines
---@param share string?
---@return Inline
local function image(svg, description, share)
  local alt = pandoc.utils.stringify(description)
  local attributes = alt ~= "" and { [quarto and "fig-alt" or "alt"] = alt } or {}
  attributes.width = share
  local address = is_archive and pandoc.utils.sha1(svg) .. ".svg" or "data:image/svg+xml;base64," .. base64(svg)
  if is_archive then pandoc.mediabag.insert(address, "image/svg+xml", svg) end
  return pandoc.Image(description, address, "", pandoc.Attr("", {}, attributes))
end

--- Pandoc 2 knows no figure but an image.
---@param shown Inline
---@param caption Inlines
---@param label string
---@return Block
local function figure_of_pandoc_2(shown, caption, label)
  if not is_latex then
    shown.caption, shown.title, shown.identifier = caption, "fig:", label
    return pandoc.Para { shown }
  end
  local name = label:gsub("[^%w:._-]", function(sign) return ("ux%x"):format(sign:byte()) end)
  local function named(form) return name == "" and "" or form:format(name) end
  local opening = pandoc.List { tex("\\begin{figure}\n\\centering\n" .. named "\\hypertarget{%s}{}"), shown }
  local closing = tex("}" .. named "\\label{%s}" .. "\n\\end{figure}")
  return pandoc.Plain(opening .. { tex "\n\\caption{" } .. caption .. { closing })
end

--- A word is put before the text, lest it be read as a list or a heading.
---@param markdown string
---@return Inlines
local function inlines_of(markdown)
  local inlines = pandoc.utils.blocks_to_inlines(pandoc.read("x " .. markdown, "markdown").blocks)
  return pandoc.Inlines { table.unpack(inlines, 3) }
end

---@param drawing string
---@param settings table<string, string>
---@return Block
local function figure(drawing, settings)
  local label = settings.label
  local caption = inlines_of(settings.caption or "")
  local description = settings.alt and pandoc.Inlines(settings.alt) or caption
  local shown = is_latex and picture(drawing, settings.share) or image(drawing, description, settings.share)
  if quarto and label:find "^fig%-" then
    return (quarto.FloatRefTarget {
      identifier = label,
      type = "Figure",
      content = { pandoc.Plain { shown } },
      caption_long = { pandoc.Plain(caption) },
    })
  end
  if #caption == 0 then
    local parts = is_latex and { tex "\\begin{center}", shown, tex "\\end{center}" } or { shown }
    -- PowerPoint would lose an image within a division.
    if label == "" or FORMAT == "pptx" then return pandoc.Para(parts) end
    return pandoc.Div({ pandoc.Para(parts) }, pandoc.Attr(label))
  end
  if not pandoc.Figure then return figure_of_pandoc_2(shown, caption, label) end
  return pandoc.Figure({ pandoc.Plain { shown } }, { pandoc.Plain(caption) }, pandoc.Attr(label))
end

---@param meta Meta
local function load_tikz(meta)
  if quarto then return quarto.doc.use_latex_package "tikz" end
  local header = meta["header-includes"]
  if pandoc.utils.type(header) ~= "List" then header = pandoc.List { header } end
  header:insert(pandoc.Blocks { pandoc.RawBlock("latex", "\\usepackage{tikz}") })
  meta["header-includes"] = header
  -- The template then lets a figure stand where it is written.
  meta.graphics = true
end

---@param document Pandoc
---@return Pandoc
function Pandoc(document)
  local sources, count, errors = read_sources(), 0, {}
  document = document:walk {
    CodeBlock = function(block)
      local language = language_of(block)
      if not language then return nil end
      local settings = settings_of(block)
      local file, line = place_of(block.text, sources)
      if settings.eval == "false" then return nil end
      count = count + 1
      local name = language .. " block " .. count .. (settings.label == "" and "" or " (#" .. settings.label .. ")")
      local origin = file and file .. ":" .. line + 1 or name .. ":1"
      local drawing, why = draw(block.text, formats[language], settings, origin)
      if drawing then return figure(drawing, settings) end
      local place = file and file .. ":" .. line .. ": " or ""
      errors[#errors + 1] = ("%serror: %s is not drawn: %s\n"):format(place, name, why)
    end,
  }
  if #errors > 0 then
    -- Quarto's function error only prints, so the run is ended outright.
    io.stderr:write(table.concat(errors))
    os.exit(1)
  end
  if is_latex and count > 0 then load_tikz(document.meta) end
  return document
end
