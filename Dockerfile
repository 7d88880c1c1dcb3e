FROM python:3.12-slim AS build
RUN python -m venv /opt/coset
WORKDIR /source
COPY pyproject.toml constraints.txt README.md ./
COPY engine engine
COPY questions questions
COPY grader grader
RUN /opt/coset/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM python:3.12-slim
COPY --from=build /opt/coset /opt/coset
ENV PATH=/opt/coset/bin:$PATH PYTHONUNBUFFERED=1
RUN useradd --create-home --uid 10001 coset
USER coset
WORKDIR /home/coset
EXPOSE 8000
CMD ["gunicorn", "--config", "python:grader.gunicorn"]
